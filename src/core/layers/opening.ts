import type { Point } from '../../base/dom/boxes.js';
import { attempt, CAPTURE, listen } from '../../base/dom/listen.js';

export type TriggerName = 'hover' | 'focus' | 'click' | 'long-press' | 'context-menu';

export function isPassing(trigger: TriggerName | undefined): boolean {
  return trigger === 'hover' || trigger === 'focus';
}

/** A person's wish to see an overlay. */
export interface Intent {
  trigger: TriggerName;
  anchor: Element;
  /** The innermost element that was pressed, hovered or focused. */
  source: Element;
  /** Where the pointer is. Keys have none. */
  point?: Point;
}

/** `input` is the key or press that came before the first frame did. */
type LateStep = (input?: Event) => unknown;

/** One showing of an overlay, from when it is asked for until it has left the screen. */
export class Opening {
  readonly end = new AbortController();
  /** Aborts when closing starts. */
  readonly signal = this.end.signal;
  /** What keeps it open, unless code does. A click or a hold outranks a hover or focus. */
  heldBy?: TriggerName;
  #late?: LateStep[] = [];

  constructor(
    /** What asked for it, unless code did. */
    public intent: Intent | undefined,
    public anchor: Element | undefined,
    /** Whether it is a stand-in's, which must leave the page, its focus and its input alone. */
    readonly isRehearsal: boolean,
  ) {}

  get isPainted(): boolean {
    return !this.#late;
  }

  /** Runs a step that the first frame can do without, unless `signal` has aborted by then. */
  afterFirstFrame(step: LateStep, signal = this.signal): void {
    const run: LateStep = (input) => signal.aborted || attempt(() => step(input));
    if (!this.#late?.push(run)) run();
  }

  /** A key or a press does not wait for the frame: it needs those steps done. */
  awaitFirstFrame(painted: Promise<void>): void {
    const goOn = (input: Event): void => this.goOn(input);
    listen(window, { keydown: goOn, pointerdown: goOn }, this.signal, CAPTURE);
    void painted.then(() => this.goOn());
  }

  /** Runs the steps that were left for later. */
  goOn(input?: Event): void {
    const steps = this.#late ?? [];
    this.#late = undefined;
    for (const step of steps) step(input);
  }
}
