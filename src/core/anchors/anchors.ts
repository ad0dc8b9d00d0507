import type { ReactiveController, ReactiveElement } from 'lit';
import { idIn, type Attributes, type Undo } from '../../base/dom/attributes.js';
import { delegate } from '../../base/dom/delegation.js';
import type { Handlers } from '../../base/dom/listen.js';
import { movedElements, unwatch, watch, type Watcher } from '../../base/dom/mutations.js';
import { rootOf } from '../../base/dom/tree.js';
import { isSupported } from '../../base/platform/browser.js';
import type { Layer } from '../layers/layer.js';
import { warn } from '../settings/setting.js';
import { needHolds } from '../triggers/ios.js';
import {
  addTarget,
  removeTarget,
  type TriggeredView,
  type TriggerSettings,
  type TriggerTarget,
} from '../triggers/targets.js';
import { AnchorControl, type ControlOwner } from './control.js';
import { watchId } from './id-index.js';
import { SelectorMatches, type Matches } from './selector-matches.js';
import { wrappedBy } from './wrapped.js';

export interface AnchorsHost extends TriggerSettings, ReactiveElement {
  readonly for?: string;
  readonly anchor?: unknown;
  readonly layer: Layer;
  readonly openLayer: Layer | undefined;
}

/** How one kind of element treats its anchors. Every instance shares it. */
export interface AnchorBehavior<Host, Summary extends object = object> {
  handlers: Handlers[];
  isHint?: boolean;
  /** Whether only a finger or a pen can open it by holding. */
  holdsByTouchOnly?: boolean;
  /** Whether the anchor is everything that the element wraps, and not its one child. */
  wrapsRegion?: boolean;
  /** What speaks for an anchor, given the first control in it. By default that control, or the anchor. */
  pickControl?(anchor: Element, inner: HTMLElement | undefined): Element | undefined;
  /** Keeps up with a selector's matches, in place of describing each. */
  findMatches?(host: Host, scope: Element, selector: string, changed: () => void): Matches;
  /** Reads the overlay once for all of its anchors, which are described again only if this has changed. */
  summarize?(host: Host): Summary;
  /** The attributes that an anchor's control should have. */
  describe?(summary: Summary, control: Element, anchor: Element, expanded: boolean): Attributes;
}

/** Says why an overlay that code has asked to show has no anchor. */
export function warnOfNoAnchor(host: HTMLElement & { for?: string; selector?: string }): void {
  if (host.for && !(host.selector && rootOf(host).getElementById(host.for))) {
    warn(host, 'for', host.for, 'expected the id of an element in the same tree');
  } else warn(host, 'selector', host.selector, 'set the anchor property to show it from code');
}

function isSame(a: object | undefined, b: object | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Whether a change concerns what `host` has in its named slots. */
function touchesSlotted(record: MutationRecord, host: Element): boolean {
  let child: Node | null = record.target;
  if (child === host) return movedElements(record).some(({ slot }) => slot);
  while (child && child.parentNode !== host) child = child.parentNode;
  return record.attributeName === 'slot' || !!(child as Element | null)?.slot;
}

/** The overlay's own doing, which its opening has allowed for. */
function isRenderedTemplate({ target, addedNodes }: MutationRecord, host: Element): boolean {
  return (
    target === host &&
    !!(addedNodes[0] as Partial<Element> | undefined)?.matches?.('[data-overlay-built=template]')
  );
}

/** Ties an overlay to its anchors: finds them as the page changes, routes their input, and keeps their ARIA. */
export class Anchors<Host extends AnchorsHost>
  implements ReactiveController, TriggerTarget, ControlOwner, Watcher
{
  readonly host: Host;
  readonly behavior: AnchorBehavior<Host>;
  matches?: Matches;
  /** The anchor, or with a selector, the element that holds the anchors. */
  #scope?: Element;
  #selector?: string;
  #summary?: object;
  #control?: AnchorControl;
  #lookup?: { id: string; root: Node; stop: Undo };

  constructor(host: Host, behavior: AnchorBehavior<Host>) {
    this.host = host;
    this.behavior = behavior;
    host.addController(this);
  }

  get layer(): Layer {
    return this.host.layer;
  }

  get openLayer(): Layer | undefined {
    return this.host.openLayer;
  }

  get anchor(): Element | undefined {
    return this.host.selector ? undefined : this.#scope;
  }

  get isHint(): boolean {
    return !!this.behavior.isHint;
  }

  get holdsByTouchOnly(): boolean {
    return !!this.behavior.holdsByTouchOnly;
  }

  get view(): TriggeredView {
    return this.layer.view as TriggeredView;
  }

  standsFor(field: Element, anchor: Element): boolean {
    return field === (anchor === this.host ? wrappedBy(anchor) : anchor);
  }

  /** What takes focus and speaks for an anchor. */
  controlOf(anchor: Element | undefined): HTMLElement | undefined {
    return (anchor && (this.matches?.controlOf(anchor) ?? this.#control?.element)) as HTMLElement | undefined;
  }

  pickControl(anchor: Element, inner: HTMLElement | undefined): Element {
    const picked = this.behavior.pickControl?.(anchor, inner) ?? inner;
    // The overlay has no box to focus, so of several children the first stands for all.
    const isGroup = !picked && anchor === this.host && !this.isHint;
    return picked ?? ((isGroup && anchor.querySelector(':scope>:not([slot],template)')) || anchor);
  }

  describe(control: Element, anchor: Element): Attributes {
    const expanded = this.host.openLayer?.anchor === anchor;
    return this.behavior.describe!(
      this.#summary ?? this.behavior.summarize!(this.host),
      control,
      anchor,
      expanded,
    );
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.update();
  }

  hostUpdate(): void {
    this.update();
  }

  hostDisconnected(): void {
    if (!this.host.isConnected) this.update();
  }

  mutated(records: MutationRecord[]): void {
    const { host } = this;
    if (records[0] && records.every((record) => isRenderedTemplate(record, host))) return;
    const isAboutMatches =
      this.#selector && records[0] && !records.some((record) => touchesSlotted(record, host));
    if (!isAboutMatches) this.update();
    host.openLayer?.view.refresh();
  }

  /** Takes up the overlay's settings and content. With a selector, `anchor` is described again too. */
  update(anchor?: Element): void {
    const { host, behavior } = this;
    const isLive = host.isConnected && isSupported();
    const id = isLive ? idIn(host.for) : undefined;
    this.#lookUp(id);
    const scope = isLive ? this.#findScope(id) : undefined;
    const before = this.#summary;
    // Kept only where many anchors share it.
    this.#summary = host.selector ? behavior.summarize?.(host) : undefined;
    if (scope !== this.#scope || host.selector !== this.#selector) this.#attach(scope);
    else if (this.matches && !isSame(before, this.#summary)) this.matches.update();
    this.#control?.update();
    if (anchor) this.matches?.update(anchor);
    if (isLive) watch(host, this);
    needHolds(this, !!scope && !host.disabled && host.trigger.includes('long-press'));
    if (!scope) return;
    for (const handlers of behavior.handlers)
      delegate(scope.isConnected ? rootOf(scope) : document, handlers);
  }

  #lookUp(id: string | undefined): void {
    const root = id ? rootOf(this.host) : undefined;
    if (id === this.#lookup?.id && root === this.#lookup?.root) return;
    this.#lookup?.stop();
    this.#lookup = id && root ? { id, root, stop: watchId(root, id, this) } : undefined;
  }

  #findScope(id: string | undefined): Element | undefined {
    const { host } = this;
    if (host.selector && !id) return host;
    if (host.anchor instanceof Element && !host.selector) return host.anchor;
    if (id) return rootOf(host).getElementById(id) ?? undefined;
    return this.behavior.wrapsRegion ? host : wrappedBy(host);
  }

  #attach(scope: Element | undefined): void {
    const { host } = this;
    const { selector } = host;
    if (this.#scope) removeTarget(this.#scope, this);
    if (this.#scope && this.#scope !== host) unwatch(this.#scope, this);
    this.#control?.release();
    this.matches?.release();
    this.#control = this.matches = undefined;
    this.#scope = scope;
    this.#selector = selector;
    if (!scope) return;
    addTarget(scope, this);
    if (!host.contains(scope)) watch(scope, this);
    if (!this.behavior.describe) return;
    if (!selector) this.#control = new AnchorControl(this, scope);
    else {
      const changed = (): void => host.openLayer?.view.refresh();
      this.matches =
        this.behavior.findMatches?.(host, scope, selector, changed) ??
        new SelectorMatches(scope, selector, this, changed);
    }
  }
}
