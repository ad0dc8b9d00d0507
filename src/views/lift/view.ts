import { setAttributes } from '../../base/dom/attributes.js';
import { boxesOf } from '../../base/dom/boxes.js';
import { isEditable, tryFocus } from '../../base/dom/focusable.js';
import { attempt, listen, onAbort, onResize, pathOf, prevent } from '../../base/dom/listen.js';
import { onViewChange } from '../../base/platform/viewport.js';
import { wrappedBy } from '../../core/anchors/wrapped.js';
import { MODAL } from '../../core/layers/behaviors.js';
import { focusInto } from '../../core/layers/focus-inside.js';
import { listIn, lists } from '../../core/lists/registry.js';
import { label } from '../../core/settings/defaults.js';
import { playHaptic } from '../../core/triggers/haptic.js';
import { slideToChoose } from '../../core/triggers/slide.js';
import type { Intent, TriggeredView } from '../../core/triggers/targets.js';
import { Press } from './press.js';
import type { LiftHost } from './settings.js';
import { NO_ROLE, Stage } from './stage.js';

/** The long-press menu: the child rises over a blurred page, between two panels. */
export class LiftView implements TriggeredView {
  readonly kind = 'modal';
  readonly behaviors = MODAL;
  readonly surface: HTMLElement;
  readonly floats: HTMLElement[];
  readonly panels: HTMLElement[];
  readonly backdrop: HTMLElement;
  anchor?: Element;

  readonly #host: LiftHost;
  readonly #stage: Stage;
  readonly #press = new Press();
  #intent?: Intent;
  #pressed = 1;

  constructor(host: LiftHost) {
    const stage = (this.#stage = new Stage(host));
    this.#host = host;
    this.surface = stage.element;
    this.floats = [stage.element];
    this.panels = [stage.top, stage.bottom, stage.preview];
    this.backdrop = stage.backdrop;
  }

  pressing(signal: AbortSignal): void {
    const { pressDelay, pressDuration, releaseDuration } = this.#host;
    const duration = Math.min(pressDuration, pressDelay);
    this.#sink(duration, pressDelay - duration);
    onAbort(signal, () => this.#press.relax(releaseDuration / 2));
  }

  request(intent: Intent): void {
    const { layer, pressDuration, releaseDuration } = this.#host;
    const show = (): void => {
      this.#intent = intent;
      void layer.show('trigger');
      if (!layer.isOpen) this.#intent = undefined;
      this.#press.relax(releaseDuration / 2);
    };
    if (intent.trigger !== 'click') show();
    // A later press takes over the animation, and with it the opening.
    else this.#sink(pressDuration, 0).finished.then(show, () => undefined);
  }

  canOpen(): boolean {
    return boxesOf(this.#stage.holder).length > 0;
  }

  mount(signal: AbortSignal): void {
    const host = this.#host;
    const child = (this.anchor = wrappedBy(host));
    this.#pressed = this.#press.take();

    this.#stage.child.lift(this.surface, child === host ? undefined : child, signal);
    this.#stage.setUp();
    setAttributes(this.surface, {
      role: null,
      'aria-label': host.label || label(host, 'menu'),
      tabindex: '-1',
    });
    onAbort(signal, () => {
      setAttributes(this.surface, { role: NO_ROLE, 'aria-label': null, tabindex: null });
      this.#stage.tearDown();
      this.#intent = this.anchor = undefined;
    });
    host.build(['top', 'preview', 'bottom'], child, signal);
  }

  place(): void {
    this.#stage.layOut();
  }

  activate(signal: AbortSignal): void {
    const { top, bottom, preview, child } = this.#stage;
    const intent = this.#intent;
    const refresh = (): void => this.refresh();
    onResize([child.measured, top, bottom, preview], refresh, signal);
    onViewChange(refresh, signal);
    const contextmenu = (event: Event): unknown => isEditable(pathOf(event)[0]) || prevent(event);
    listen(this.surface, { contextmenu }, signal);
    this.#takeFocus(!!intent?.point, signal);
    if (intent) this.#playOpeningHaptic();
    if (intent?.held && intent.point) {
      const tick = (): unknown => this.#isSilent || playHaptic(this.#host, 'selection');
      slideToChoose(intent.point, [top, bottom], tick, signal);
    }
  }

  animate(opening: boolean): Animation[] {
    const pressed = this.#pressed;
    this.#pressed = 1;
    return this.#stage.animate(opening, pressed);
  }

  refresh(): void {
    const host = this.#host;
    if (wrappedBy(host) !== this.anchor || !boxesOf(this.#stage.holder.firstElementChild!).length) {
      host.layer.forceHide('removed');
    } else this.#stage.layOut();
  }

  get #isSilent(): boolean {
    return this.#host.haptic === null || this.#host.haptic === 'none';
  }

  #playOpeningHaptic(): void {
    const { haptic } = this.#host;
    if (typeof haptic === 'function') attempt(haptic);
    else if (haptic && haptic !== 'none') playHaptic(this.#host, haptic);
  }

  #sink(duration: number, delay: number): Animation {
    const host = this.#host;
    return this.#press.sink(wrappedBy(host), host.pressScale, duration, delay);
  }

  /** A pointer leaves every action unlit; keys start on the first, in a menu if there is one. */
  #takeFocus(byPointer: boolean, signal: AbortSignal): void {
    const { top, bottom } = this.#stage;
    const menus = [bottom, top].flatMap((panel) => lists.get(listIn(panel)!) ?? []);
    const startAt = byPointer ? 'none' : 'first';
    menus.forEach((menu, index) => menu.opened({ control: undefined, startAt, takeFocus: !index, signal }));
    if (!menus.length && (byPointer || !(focusInto(top) || focusInto(bottom)))) tryFocus(this.surface);
  }
}
