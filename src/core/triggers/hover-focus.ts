import type { Point } from '../../base/dom/boxes.js';
import { delegatedPath } from '../../base/dom/delegation.js';
import { afterDispatch, CAPTURE, listen, type Handlers } from '../../base/dom/listen.js';
import { cameFrom, contains, focusedElement } from '../../base/dom/tree.js';
import { isReturningFocus } from '../layers/focus/return.js';
import type { Layer } from '../layers/layer.js';
import { childrenOf, holds, isInside, stack } from '../layers/stack/stack.js';
import { FLOATING } from '../layers/stack/top-layer.js';
import { isHeadingFor, TRAVEL_PATIENCE } from '../positioning/safe-triangle.js';
import { hovered, notePointer, onPresenceChange } from './presence.js';
import { matches, type Match } from './targets.js';

/** For this long after one tooltip, the next shows with no delay. */
const WARM_MS = 400;

const visits = new WeakMap<Element, Visit>();
let warmUntil = 0;
/** The dialog or popover that focus was last in. */
let lastFloating: WeakRef<Element> | undefined;

/**
 * The stay of the pointer or of focus at one anchor. Each asks for the overlay once, on arriving, so that one which
 * was dismissed stays away. The overlay is let go when neither is there and nothing is open out of it.
 */
class Visit {
  /** Where the pointer last was on the anchor or the overlay, for as long as it counts as there. */
  hoveredAt?: Point;
  readonly match: Match;
  readonly #end = new AbortController();
  /** Focus that was there when the overlay closed holds it no more. */
  #focus?: 'holds' | 'spent';
  #wasPressed = false;
  #lastPoint?: Point;
  #showTimer?: number;
  #hideTimer?: number;

  constructor(match: Match) {
    const { host } = match.target;
    this.match = match;
    onPresenceChange([match.anchor, host], () => this.#decide(), this.#end.signal);
    visits.get(host)?.end();
    visits.set(host, this);
    listen(window, { pointerdown: (event) => this.#press(event) }, this.#end.signal, CAPTURE);
  }

  hover(match: Match): void {
    const { host, isHint, view } = match.target;
    if (this.hoveredAt) return;
    const point = (this.hoveredAt = hovered(host).point);
    const isWarm = performance.now() < warmUntil || stack.some((layer) => layer.kind === 'hint');
    const show = (): void => view.request({ ...match, trigger: 'hover', point });
    if (host.showDelay && !(isHint && isWarm)) this.#showTimer = setTimeout(show, host.showDelay);
    else show();
  }

  focus(match: Match): void {
    if (this.#focus) return;
    this.#focus = this.#wasPressed ? 'spent' : 'holds';
    if (!this.#wasPressed) match.target.view.request({ ...match, trigger: 'focus' });
  }

  unhover(): void {
    const { isHint, openLayer } = this.match.target;
    if (isHint && openLayer) warmUntil = performance.now() + WARM_MS;
    clearTimeout(this.#showTimer);
    this.hoveredAt = undefined;
    this.#wasPressed = false;
    this.#stopHiding();
  }

  end(): void {
    this.unhover();
    this.#end.abort();
    visits.delete(this.match.target.host);
  }

  #stopHiding(): void {
    clearTimeout(this.#hideTimer);
    this.#hideTimer = undefined;
  }

  /** Someone who presses the anchor has no more need of its tooltip. */
  #press(event: PointerEvent): void {
    const { isHint, host, layer } = this.match.target;
    if (!isHint || host.trigger.includes('click') || event.pointerType === 'touch') return;
    if (!cameFrom(event, this.match.anchor) || isInside(layer, event)) return;
    this.#wasPressed = true;
    clearTimeout(this.#showTimer);
    void layer.hide('trigger');
  }

  #decide(isLate = false): void {
    const { anchor, target } = this.match;
    const { host, layer, view } = target;
    const isOpen = layer.isOpen && layer.anchor === anchor;
    const isOnOverlay = (node?: Element | null): boolean => isOpen && holds(layer, node ?? null);

    const focused = focusedElement(anchor);
    if (isOnOverlay(focused)) this.#focus = 'holds';
    else if (!contains(anchor, focused)) this.#focus = undefined;
    else if (!isOpen) this.#focus &&= 'spent';

    const { point, element } = hovered(anchor);
    const isThere = isOnOverlay(element) || (!!this.hoveredAt && contains(anchor, element));
    if (isThere && host.trigger.includes('hover')) {
      this.hoveredAt = point;
      this.#stopHiding();
    } else if (this.hoveredAt && (!isOpen || isLate)) this.unhover();
    else if (this.hoveredAt) {
      const surface = !view.surface.matches('.passive') && view.surface.getBoundingClientRect();
      const patience = surface && point && isHeadingFor(surface, this.hoveredAt, point) ? TRAVEL_PATIENCE : 0;
      if (patience && point !== this.#lastPoint) this.#stopHiding();
      this.#hideTimer ??= setTimeout(() => this.#decide(true), Math.max(host.hideDelay ?? 0, patience));
    }
    this.#lastPoint = point;

    if (this.hoveredAt || this.#focus === 'holds' || hasChild(layer)) return;
    if (!layer.isOpen && !this.#focus) this.end();
    else if (layer.isOpen && !layer.isPicking) view.release?.();
  }
}

function hasChild(layer: Layer): boolean {
  return childrenOf(layer).some((child) => child.kind !== 'hint');
}

/** An overlay that several anchors share stays with the one where something is open out of it. */
function isInUseElsewhere({ target: { openLayer }, anchor }: Match): boolean {
  return !!openLayer && openLayer.anchor !== anchor && hasChild(openLayer);
}

function visitOf(match: Match): Visit {
  const visit = visits.get(match.target.host);
  return visit?.match.anchor === match.anchor ? visit : new Visit(match);
}

/** Whether the pointer holds an overlay open. */
export function isHovered(host: Element): boolean {
  return !!visits.get(host)?.hoveredAt;
}

/** New input means that the next focus is a person's own doing. So is Tab's, even where it closes what it leaves. */
function forgetClosed({ key }: Partial<KeyboardEvent>): void {
  if (key === 'Tab' || !lastFloating?.deref()?.matches(FLOATING)) lastFloating = undefined;
}

export const hoverAndFocusHandlers: Handlers = {
  keydown: forgetClosed,
  pointerdown: forgetClosed,
  // The pointer may reach an overlay that a key or a label has opened without crossing its anchor.
  click: () => matches('hover').forEach(visitOf),

  pointerover(event) {
    if (event.pointerType === 'touch') return;
    const found = matches('hover');
    const innermostHint = found.find(({ target }) => target.isHint);
    for (const match of found) {
      notePointer(event);
      if (match.target.isHint && match !== innermostHint) visits.get(match.target.host)?.unhover();
      else if (!isInUseElsewhere(match)) afterDispatch(event, () => visitOf(match).hover(match));
    }
  },

  focusin(event) {
    const path = delegatedPath();
    const left = lastFloating?.deref();
    const floating = path.find((node) => node.matches(FLOATING));
    lastFloating = floating && new WeakRef(floating);
    // Focus that comes back from something that closed is nobody's wish to see an overlay.
    if (isReturningFocus() || (left && !left.matches(FLOATING))) return;
    const byKeyboard = path[0]!.matches(':focus-visible');
    for (const match of matches('focus').reverse())
      if (byKeyboard || !match.target.isHint)
        afterDispatch(
          event,
          () => contains(match.anchor, focusedElement(match.anchor)) && visitOf(match).focus(match),
        );
  },
};
