import { isScroller, pointOf } from '../../base/dom/boxes.js';
import { isEditable } from '../../base/dom/focusable.js';
import { CAPTURE, listen, pathOf, prevent } from '../../base/dom/listen.js';
import { squeeze, textInSlot } from '../../base/dom/text.js';
import { cameFrom, descendants } from '../../base/dom/tree.js';
import { HINT } from '../../core/layers/modes.js';
import type { Opening } from '../../core/layers/opening.js';
import { stack } from '../../core/layers/stack/stack.js';
import type { FrameChoice } from '../../core/layers/view.js';
import type { Reference } from '../../core/positioning/reference.js';
import { isHovered } from '../../core/triggers/hover-focus.js';
import { hovered } from '../../core/triggers/presence.js';
import type { AnchoredHost } from './settings.js';
import { AnchoredView } from './view.js';

export interface TooltipHost extends AnchoredHost {
  readonly message: string;
  readonly label: boolean;
  readonly truncatedOnly: boolean;
  readonly followPointer: boolean;
  readonly builder?: unknown;
}

/** How long a tooltip stays after the finger that held it up has gone. */
const LINGER_MS = 1500;

export function messageFor(
  host: Pick<TooltipHost, 'selector' | 'message'>,
  anchor: Element | undefined,
): string {
  const message = (host.selector && anchor?.getAttribute('data-tooltip')) || host.message;
  return message.trim();
}

function isTruncated(anchor: Element): boolean {
  return [anchor, ...descendants(anchor)].some(
    (element) =>
      (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + 1) &&
      getComputedStyle(element).overflow !== 'visible',
  );
}

/** With no message, cut-off text is shown in full. */
function textFor(host: TooltipHost, anchor: Element | undefined): string {
  return messageFor(host, anchor) || (host.truncatedOnly ? squeeze(anchor?.textContent) : '');
}

function isEmpty(host: TooltipHost, anchor: Element | undefined): boolean {
  const hasContent = (child: Element): boolean =>
    child.slot === 'content' && (!!child.firstElementChild || !child.matches('div,span,p,template'));
  return !(
    textFor(host, anchor) ||
    host.builder ||
    textInSlot(host, 'content') ||
    [...host.children].some(hasContent)
  );
}

export class TooltipView extends AnchoredView<TooltipHost> {
  override canShow(opening: Opening): boolean {
    const { host } = this;
    const { anchor } = opening;
    const isBusy = stack.some(
      (other) => anchor && other.anchor === anchor && other.kind !== 'hint' && !other.view.detached,
    );
    const isWanted = !host.truncatedOnly || !anchor || isTruncated(anchor);
    return super.canShow(opening) && !isBusy && isWanted && !isEmpty(host, anchor);
  }

  frameFor(): FrameChoice {
    return this.besideAnchor(HINT);
  }

  override activate(opening: Opening): void {
    const { host } = this;
    // One that code shows under the pointer, as for “Copied”, goes with the pointer all the same.
    if (!opening.intent && isHovered(host)) opening.heldBy ??= 'hover';
    super.activate(opening);
    listen(window, { keydown: (event) => this.#scrollByKey(event) }, opening.signal);
  }

  /** Focus stays on the anchor, so its keys scroll a text that does not fit. */
  #scrollByKey(event: KeyboardEvent): void {
    const { content } = this.box;
    const way = /^(Arrow|Page)(Up|Down)$/.test(event.key) && (event.key.endsWith('Up') ? -1 : 1);
    if (!way || event.defaultPrevented || isEditable(pathOf(event)[0]) || !isScroller(content)) return;
    prevent(event);
    content.scrollBy(0, (way * content.clientHeight) / 2);
  }

  holdEnded(): void {
    this.countdown.restart(this.settings.duration || LINGER_MS);
  }

  override refresh(): void {
    if (isEmpty(this.host, this.anchor)) this.host.layer.forceHide('api');
    else super.refresh();
  }

  override referenceFor(anchor: Element): Reference {
    const { host } = this;
    const { intent, signal } = this.opening;
    const whole = super.referenceFor(anchor);
    // Where the pointer last was on the anchor.
    let point = intent?.point && (hovered(host).point ?? intent.point);
    const pointermove = (event: PointerEvent): void => {
      if (!host.followPointer || !cameFrom(event, anchor)) return;
      point = pointOf(event);
      host.layer.reframe();
    };
    listen(window, { pointermove }, signal, CAPTURE);
    return {
      ...whole,
      getBoundingClientRect: () =>
        host.followPointer && point ? DOMRect.fromRect(point) : whole.getBoundingClientRect(),
      getClientRects: () => (host.followPointer ? [] : whole.getClientRects!()),
    };
  }

  protected render(): void {
    // The pointer must not catch up with it.
    if (this.host.followPointer) this.surface.classList.add('passive');
    this.surface.role = 'tooltip';
    this.box.slot.textContent = textFor(this.host, this.anchor);
  }
}
