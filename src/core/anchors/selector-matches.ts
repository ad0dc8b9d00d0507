import { changedElements } from '../../base/dom/mutations.js';
import { AnchorControl, type ControlOwner } from './control.js';

/** Selectors under which a change to one element can make another match. */
const RELATIONAL = /[+~]|:(has|nth|first|last|only|empty)/;

/** The attributes that a selector reads, and the one that holds a tooltip's text. */
export function attributesIn(selector: string): string[] {
  const named = [...selector.matchAll(/\[\s*([\w-]+)|:(disabled|checked)/g)].map(
    (match) => match[1] ?? match[2]!,
  );
  return [...named, 'class', 'id', 'data-tooltip'];
}

/** The anchors of an overlay that has a selector. */
export interface Matches {
  controlOf(anchor: Element): Element | undefined;
  /** Describes one element again, or all. */
  update(element?: Element): void;
  release(): void;
}

/** The descendants of `scope` that match a selector. The work of keeping up follows what has changed. */
export class SelectorMatches implements Matches {
  readonly #controls = new Map<Element, AnchorControl>();
  readonly #scope: Element;
  readonly #selector: string;
  readonly #owner: ControlOwner;
  readonly #observer: MutationObserver;

  constructor(scope: Element, selector: string, owner: ControlOwner, changed: () => void) {
    this.#scope = scope;
    this.#selector = selector;
    this.#owner = owner;
    this.#observer = new MutationObserver((records) => {
      this.#takeUp(records);
      changed();
    });
    this.#observer.observe(scope, {
      subtree: true,
      childList: true,
      attributeFilter: attributesIn(selector),
    });
    this.#scan();
  }

  controlOf(anchor: Element): Element | undefined {
    return this.#controls.get(anchor)?.element;
  }

  update(element?: Element): void {
    const scope = this.#scope;
    if (!element) return this.#controls.forEach((control) => control.update());
    if (element !== scope && scope.contains(element) && element.matches(this.#selector)) this.#add(element);
    else this.#drop(element);
  }

  release(): void {
    this.#observer.disconnect();
    for (const control of this.#controls.values()) control.release();
  }

  #add(anchor: Element): void {
    const control = this.#controls.get(anchor) ?? new AnchorControl(this.#owner, anchor);
    this.#controls.set(anchor, control);
    control.update();
  }

  #drop(anchor: Element): void {
    this.#controls.get(anchor)?.release();
    this.#controls.delete(anchor);
  }

  #scan(): void {
    const found = new Set(this.#scope.querySelectorAll(this.#selector));
    for (const anchor of this.#controls.keys()) if (!found.has(anchor)) this.#drop(anchor);
    for (const anchor of found) if (!this.#controls.has(anchor)) this.#add(anchor);
  }

  #takeUp(records: MutationRecord[]): void {
    const subtrees = new Set<Element>();
    const stale = new Set<Element>();
    for (const record of records) {
      const target = record.target as Element;
      for (const element of changedElements(record)) subtrees.add(element);
      // An anchor around the change may have another control now.
      for (
        let around: Element | null = target;
        around && around !== this.#scope;
        around = around.parentElement
      ) {
        if (this.#controls.has(around)) stale.add(around);
      }
    }
    if (subtrees.size && RELATIONAL.test(this.#selector)) this.#scan();
    for (const root of subtrees)
      for (const element of [root, ...root.querySelectorAll('*')]) stale.add(element);
    for (const element of stale) this.update(element);
  }
}
