import type { ReactiveController, ReactiveElement } from 'lit';
import { Loan, type Attributes } from '../dom/attributes.js';
import { delegate } from '../dom/delegation.js';
import { controlIn, FOCUSABLE } from '../dom/focusable.js';
import type { Handlers } from '../dom/listen.js';
import { unwatch, watch, type Watcher } from '../dom/mutations.js';
import { isCustom, rootOf } from '../dom/tree.js';
import type { Layer } from '../layers/layer.js';
import type { View } from '../layers/view.js';
import { prepareForHolds } from './long-press.js';
import {
  addTarget,
  removeTarget,
  type Intent,
  type TriggerName,
  type TriggerSettings,
  type TriggerTarget,
} from './targets.js';

export interface BoundHost extends TriggerSettings, ReactiveElement {
  readonly open: boolean;
  readonly for?: string;
  readonly anchor?: unknown;
  readonly layer: Layer;
  readonly openLayer: Layer | undefined;
}

/** A view that people can ask for. */
export interface TriggeredView extends View {
  request(intent: Intent): void;
  release?(trigger: TriggerName): void;
  pressing?(signal: AbortSignal): void;
}

/** Gives the attributes that an anchor's control, `loan.element`, should have. */
export type Describe = (loan: Loan, anchor: Element) => Attributes;

/** How one kind of element treats its anchors. Every instance shares it. */
export interface Conduct<Host> {
  handlers: Handlers[];
  isHint?: boolean;
  /** Whether the anchor is everything that the element wraps, and not its one child. */
  wrapsRegion?: boolean;
  /** Reads the overlay once, for all of its anchors. */
  describe(host: Host): Describe;
  /** The loan is over. */
  forget?(loan: Loan): void;
}

const WRAPPERS = 'anchor-overlay,anchor-popover,anchor-tooltip,anchor-context-menu';

/** The one element that `wrapper` wraps, seen through other overlays. For several, or text, the wrapper. */
export function wrappedBy(wrapper: Element): Element {
  let only: Element | undefined;
  for (let node = wrapper.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text && node.data.trim()) return wrapper;
    if (!(node instanceof Element) || node.slot || node.matches(`template,style,:is(${WRAPPERS})[for]`))
      continue;
    if (only) return wrapper;
    only = node;
  }
  return only?.matches(WRAPPERS) ? wrappedBy(only) : (only ?? wrapper);
}

/** Ties an overlay to its anchors: finds them as the page changes, routes their input, and keeps their ARIA. */
export class Binding<Host extends BoundHost> implements ReactiveController, TriggerTarget, Watcher {
  readonly host: Host;
  readonly #conduct: Conduct<Host>;
  /** The anchor, or with a selector, the element that holds the anchors. */
  #scope?: Element;
  #watched?: Node;
  #loan?: Loan;
  #selectorLoans?: Map<Element, Loan>;
  #awaited?: Element;

  constructor(host: Host, conduct: Conduct<Host>) {
    this.host = host;
    this.#conduct = conduct;
    host.addController(this);
  }

  get layer(): Layer {
    return this.host.layer;
  }

  get anchor(): Element | undefined {
    return this.host.selector ? undefined : this.#scope;
  }

  get isHint(): boolean {
    return !!this.#conduct.isHint;
  }

  get #view(): TriggeredView {
    return this.layer.view as TriggeredView;
  }

  activate(intent: Intent): void {
    this.#view.request(intent);
  }

  release(trigger: TriggerName): void {
    this.#view.release?.(trigger);
  }

  pressing(signal: AbortSignal): void {
    this.#view.pressing?.(signal);
  }

  /** What takes focus and speaks for an anchor. */
  controlOf(anchor: Element | undefined): HTMLElement | undefined {
    return (anchor && (this.#selectorLoans?.get(anchor) ?? this.#loan)?.element) as HTMLElement | undefined;
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.bind();
  }

  hostUpdate(): void {
    this.bind();
  }

  hostDisconnected(): void {
    if (!this.host.isConnected) this.bind();
  }

  mutated(): void {
    this.bind();
    this.host.openLayer?.view.refresh();
  }

  bind(): void {
    const { host } = this;
    const scope = host.isConnected ? this.#findScope() : undefined;
    const watched = host.isConnected ? (host.for ? rootOf(host) : host) : undefined;
    if (watched !== this.#watched) {
      if (this.#watched) unwatch(this.#watched, this);
      if (watched) watch(watched, this);
      this.#watched = watched;
    }
    if (scope !== this.#scope) {
      if (this.#scope) removeTarget(this.#scope, this);
      if (scope) addTarget(scope, this);
      this.#scope = scope;
    }
    if (scope) {
      const root = scope.isConnected ? rootOf(scope) : document;
      for (const handlers of this.#conduct.handlers) delegate(root, handlers);
      prepareForHolds();
    }
    const describe = this.#conduct.describe(host);
    this.#loan = this.#lend(this.anchor, this.#loan, describe);
    if (host.selector || this.#selectorLoans) this.#lendToMatches(describe);
  }

  #findScope(): Element | undefined {
    const { host } = this;
    if (host.selector && !host.for) return host;
    if (host.anchor instanceof Element && !host.selector) return host.anchor;
    if (host.for) return rootOf(host).getElementById(host.for.trim().replace(/^#/, '')) ?? undefined;
    return this.#conduct.wrapsRegion ? host : wrappedBy(host);
  }

  #lendToMatches(describe: Describe): void {
    const { selector } = this.host;
    const before = this.#selectorLoans;
    const loans = (this.#selectorLoans = new Map<Element, Loan>());
    for (const anchor of (selector && this.#scope?.querySelectorAll(selector)) || []) {
      loans.set(anchor, this.#lend(anchor, before?.get(anchor), describe)!);
    }
    before?.forEach((loan, anchor) => loans.has(anchor) || this.#lend(undefined, loan, describe));
  }

  #lend(anchor: Element | undefined, loan: Loan | undefined, describe: Describe): Loan | undefined {
    const control = anchor && this.#findControl(anchor, loan);
    if (loan && loan.element !== control) {
      loan.set({});
      this.#conduct.forget?.(loan);
      loan = undefined;
    }
    if (!control) return;
    loan ??= new Loan(control);
    loan.set(describe(loan, anchor));
    return loan;
  }

  #findControl(anchor: Element, loan: Loan | undefined): Element {
    const madeFocusable = (element: Element): boolean =>
      loan?.element === element && element.hasAttribute('tabindex') && loan.own('tabindex') === null;
    if (anchor.matches(FOCUSABLE) && !madeFocusable(anchor)) return anchor;
    const inner = controlIn(anchor);
    if (inner) return inner;
    if (anchor === this.host)
      return (!this.isHint && anchor.querySelector(':scope>:not([slot],template)')) || anchor;
    if (isCustom(anchor) && this.#awaited !== anchor) void this.#bindOnceRendered(anchor);
    return anchor;
  }

  /** A custom element may have a control inside once it is defined and has rendered. */
  async #bindOnceRendered(anchor: Element): Promise<void> {
    this.#awaited = anchor;
    await customElements.whenDefined(anchor.localName);
    await (anchor as Partial<ReactiveElement>).updateComplete;
    this.bind();
  }
}
