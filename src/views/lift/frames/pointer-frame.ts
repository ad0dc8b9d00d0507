import { create, setStyles } from '../../../base/dom/attributes.js';
import { boxesOf, union } from '../../../base/dom/boxes.js';
import { FOCUSABLE } from '../../../base/dom/focusable.js';
import { listen, onAbort } from '../../../base/dom/listen.js';
import { closest, contains } from '../../../base/dom/tree.js';
import { Tweens } from '../../../base/motion/tween.js';
import { fixedRect, viewRect } from '../../../base/platform/viewport.js';
import { POPUP } from '../../../core/layers/modes.js';
import { isInside } from '../../../core/layers/stack/stack.js';
import type { Frame } from '../../../core/layers/view.js';
import { fractionAcross } from '../../../core/positioning/align.js';
import { layOutTogether, type Panel } from '../../../core/positioning/lift-geometry.js';
import { lastInput } from '../../../core/triggers/last-input.js';
import type { Panels } from '../panels.js';
import type { LiftHost } from '../settings.js';

const FROM_POINTER = 2;

/** `presentation="menu"`: no lift and no blur. The panels stand at the pointer, like a context menu. */
export class PointerFrame implements Frame {
  readonly mode = POPUP;
  readonly element = create('div', { class: 'pointer-menu', role: 'dialog', tabindex: '-1' });
  readonly floats = [this.element];

  readonly #host: LiftHost;
  readonly #panels: Panels;
  readonly #tweens: Tweens;
  /** Where it was asked for. It stays there while the list moves on under it. */
  #target!: DOMRect;

  constructor(host: LiftHost, panels: Panels, signal: AbortSignal) {
    this.#host = host;
    this.#panels = panels;
    panels.hide();
    this.element.append(panels.top, panels.bottom);
    host.renderRoot.append(this.element);
    this.#tweens = new Tweens(signal);
    onAbort(signal, () => this.element.remove());
  }

  /** With no pointer, it stands under whatever was pressed or has focus in the row. */
  place(): void {
    const { intent, anchor } = this.#host.layer.opening;
    const source = intent?.source ?? lastInput().source;
    const pressed = closest(source, (element) => element === anchor || element.matches(FOCUSABLE));
    const box = intent?.point ?? union(boxesOf(contains(anchor, pressed) ? pressed! : anchor!));
    this.#target = fixedRect(DOMRect.fromRect(box));
    this.update();
  }

  update(): void {
    const panels = this.#panels;
    const view = viewRect(this.element, this.#host.viewPadding);
    const target = this.#target;
    const align = fractionAcross('start', this.element);
    panels.fitTo(view, true);
    const [top, bottom] = [panels.top, panels.bottom].map((panel) => ({
      ...panels.sizeOf(panel),
      align,
    })) as [Panel, Panel];
    const layout = layOutTogether({ child: target, view, top, bottom }, panels.gap, FROM_POINTER);
    for (const side of ['top', 'bottom'] as const) {
      const { x, y } = layout[side];
      setStyles(panels[side], { left: x, top: y, 'transform-origin': `${target.x - x}px ${target.y - y}px` });
    }
  }

  activate(signal: AbortSignal): void {
    const { layer } = this.#host;
    // A wheel is a wish to go on reading. A list that scrolls by itself, as a chat does, leaves the menu where it is.
    listen(window, { wheel: (event) => isInside(layer, event) || layer.hide('scroll') }, signal, {
      capture: true,
      passive: true,
    });
  }

  animate(opening: boolean): Animation[] {
    const tween = this.#tweens.toward(opening);
    const timing = { curve: 'ease-out', duration: 130 };
    const away = { opacity: '0', transform: 'scale(0.96)' };
    return [this.#panels.top, this.#panels.bottom].map((panel) =>
      tween(panel, away, { opacity: '1', transform: 'none' }, timing),
    );
  }
}
