import { tell, type RetainedValuesStore } from './store.js';

/** Gives the value kept under `key`, or makes it with `create`. */
export type Retain = <T>(key: unknown, create: () => T) => T;

interface Claim {
  owner: object;
  key: unknown;
  value: unknown;
}

const NOTHING = {};

/** The values in use by one piece of content, from its build until it leaves. */
export class RetainScope {
  store: RetainedValuesStore;
  #claims: Claim[] = [];

  constructor(store: RetainedValuesStore) {
    this.store = store;
  }

  retain<T>(owner: object, key: unknown, create: () => T): T {
    const claim = this.#claims.find((held) => held.owner === owner && Object.is(held.key, key));
    if (claim) return claim.value as T;
    let value = this.store.getExitedValueOrElse(key, NOTHING as T);
    if (value === NOTHING) tell((value = create()), 'onRetained');
    this.#claims.push({ owner, key, value });
    tell(value, 'onEntered');
    return value;
  }

  /** Retires the values of an owner that leaves while the rest of the content stays. */
  drop(owner: object): void {
    const dropped = this.#claims.filter((claim) => claim.owner === owner);
    this.#claims = this.#claims.filter((claim) => claim.owner !== owner);
    for (const { value } of dropped) {
      tell(value, 'onExited');
      tell(value, 'onRetired');
    }
  }

  /** Saves last to first, so that owners who share a key each get their own value back. */
  exit(): void {
    this.store.onContentExit();
    for (const { key, value } of this.#claims.splice(0).reverse()) {
      tell(value, 'onExited');
      this.store.saveExitingValue(key, value);
    }
  }
}
