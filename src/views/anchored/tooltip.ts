import { pointOf, type Point } from '../../base/dom/boxes.js';
import { CAPTURE, listen } from '../../base/dom/listen.js';
import { squeeze, textInSlot } from '../../base/dom/text.js';
import { cameFrom, descendants } from '../../base/dom/tree.js';
import { HINT } from '../../core/layers/modes.js';
import { stack } from '../../core/layers/stack/stack.js';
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

export class TooltipView extends AnchoredView<TooltipHost> {
  readonly kind = 'hint';
  readonly behaviors = HINT;
  /** Where the pointer last was on the anchor. */
  #point?: Point;

  override canOpen(): boolean {
    if (!super.canOpen()) return false;
    const { anchor, host } = this;
    this.#point = this.intent?.point && (hovered(host).point ?? this.intent.point);
    // One that code shows under the pointer, as for “Copied”, goes with the pointer all the same.
    if (!this.intent && isHovered(host)) this.heldBy = 'hover';
    const isBusy = stack.some(
      ({ view }) => anchor && view.anchor === anchor && view.kind !== 'hint' && !view.detached,
    );
    return !isBusy && !this.#isEmpty && (!host.truncatedOnly || !anchor || isTruncated(anchor));
  }

  override activate(signal: AbortSignal): void {
    const pointermove = (event: PointerEvent): void => {
      if (!this.host.followPointer || !cameFrom(event, this.anchor)) return;
      this.#point = pointOf(event);
      void this.update();
    };
    super.activate(signal);
    listen(window, { pointermove }, signal, CAPTURE);
  }

  holdEnded(): void {
    this.countdown.restart(this.settings.duration || LINGER_MS);
  }

  override refresh(): void {
    if (this.#isEmpty) this.host.layer.forceHide('api');
    else super.refresh();
  }

  protected override referenceFor(anchor: Element): Reference {
    const whole = super.referenceFor(anchor);
    const getBoundingClientRect = (): DOMRect =>
      this.host.followPointer && this.#point ? DOMRect.fromRect(this.#point) : whole.getBoundingClientRect();
    return {
      ...whole,
      getBoundingClientRect,
      getClientRects: () => (this.host.followPointer ? [] : whole.getClientRects!()),
    };
  }

  protected render(): void {
    // The pointer must not catch up with it.
    if (this.host.followPointer) this.surface.classList.add('passive');
    this.surface.role = 'tooltip';
    this.box.slot.textContent = this.#text;
  }

  /** With no message, cut-off text is shown in full. */
  get #text(): string {
    const { anchor, host } = this;
    return messageFor(host, anchor) || (host.truncatedOnly ? squeeze(anchor?.textContent) : '');
  }

  get #isEmpty(): boolean {
    const hasContent = (child: Element): boolean =>
      child.slot === 'content' && (!!child.firstElementChild || !child.matches('div,span,p,template'));
    const { host } = this;
    return (
      !this.#text && !host.builder && !textInSlot(host, 'content') && ![...host.children].some(hasContent)
    );
  }
}
