import { attempt } from '../dom/listen.js';

/** Callbacks that a retained value may have. */
export interface RetainObserver {
  /** It was created. */
  onRetained?(): void;
  /** The content that uses it is on screen, for the first time or again. */
  onEntered?(): void;
  /** That content has left. */
  onExited?(): void;
  /** It will never be handed out again. Called exactly once. */
  onRetired?(): void;
}

/** Keeps values while the content that made them is away. */
export interface RetainedValuesStore {
  readonly isRetainingExitedValues: boolean;
  saveExitingValue(key: unknown, value: unknown): void;
  getExitedValueOrElse<T>(key: unknown, fallback: T): T;
  onContentExit(): void;
  onContentEntered(): void;
}

export function tell(value: unknown, callback: keyof RetainObserver): void {
  attempt(() => (value as RetainObserver | null)?.[callback]?.());
}

/** A store that retires whatever it is given. It holds nothing, so any number of overlays may share it. */
export const ForgetfulRetainedValuesStore: RetainedValuesStore = {
  isRetainingExitedValues: false,
  saveExitingValue: (_key, value) => tell(value, 'onRetired'),
  getExitedValueOrElse: (_key, fallback) => fallback,
  onContentExit: () => undefined,
  onContentEntered: () => undefined,
};

/** A store that can be switched off and on, and disposed. */
export class ManagedRetainedValuesStore implements RetainedValuesStore, RetainObserver {
  #state: 'enabled' | 'disabled' | 'disposed' = 'enabled';
  #values = new Map<unknown, unknown[]>();

  get isRetainingExitedValues(): boolean {
    return this.#state === 'enabled';
  }

  enableRetainingExitedValues(): void {
    if (this.#state === 'disposed') throw new Error('A disposed store cannot be enabled again.');
    this.#state = 'enabled';
  }

  /** Retires what it holds, and keeps nothing until it is enabled again. */
  disableRetainingExitedValues(): void {
    if (this.#state === 'enabled') this.#state = 'disabled';
    this.#retireAll();
  }

  /** Disables it for good. */
  dispose(): void {
    this.#state = 'disposed';
    this.#retireAll();
  }

  saveExitingValue(key: unknown, value: unknown): void {
    if (this.isRetainingExitedValues) this.#values.set(key, [...(this.#values.get(key) ?? []), value]);
    else tell(value, 'onRetired');
  }

  /** Takes out the value last saved under `key`. */
  getExitedValueOrElse<T>(key: unknown, fallback: T): T {
    const values = this.#values.get(key);
    return values?.length ? (values.pop() as T) : fallback;
  }

  onContentExit(): void {
    // Values are kept whenever the store is enabled, so there is nothing to prepare.
  }

  /** Retires whatever the returning content did not claim. */
  onContentEntered(): void {
    this.#retireAll();
  }

  /** A store that is itself retained ends with its keeper. */
  onRetired(): void {
    this.dispose();
  }

  #retireAll(): void {
    const values = [...this.#values.values()].flat();
    this.#values = new Map();
    for (const value of values) tell(value, 'onRetired');
  }
}
