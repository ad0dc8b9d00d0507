import { create, setStyles } from '../../base/dom/attributes.js';
import { sizeOf, type Size } from '../../base/dom/boxes.js';
import { isFocusLost, tryFocus } from '../../base/dom/focusable.js';
import { onAbort } from '../../base/dom/listen.js';
import { contains, focusedElement } from '../../base/dom/tree.js';
import { focusInto } from '../../core/layers/focus-inside.js';
import { listIn, lists, type List } from '../../core/lists/registry.js';

function createPanel(name: string): HTMLElement {
  return create('div', { class: `panel ${name}`, part: name }, create('slot', { name }));
}

function hasContent(panel: HTMLElement): boolean {
  return (panel.firstChild as HTMLSlotElement).assignedElements().some((node) => !node.matches('template'));
}

/** The boxes above and below the child, and the preview. They serve every presentation. */
export class Panels {
  readonly top = createPanel('top');
  readonly bottom = createPanel('bottom');
  readonly preview = createPanel('preview');
  readonly all = [this.top, this.bottom, this.preview];

  /** The lists that have been told of this opening. */
  #lists: List[] = [];
  #hasFocus = false;

  /** Until `fitTo`, so that the steps before it do not each style the content. */
  hide(): void {
    for (const panel of this.all) panel.hidden = true;
  }

  /** Hides those that are empty, and narrows the rest to the view. */
  fitTo(view: Size): void {
    for (const panel of this.all) {
      panel.hidden = !hasContent(panel);
      // A new value restyles all that is inside, and a menu allows for the usual padding by itself.
      setStyles(panel, {
        'max-width': view.width,
        '--_room': view.width < innerWidth - 48 ? view.width : '',
        'max-height': '',
      });
      panel.classList.remove('capped');
    }
  }

  /** Where nothing else can give way, the lower panel scrolls. */
  capTo(view: Size): void {
    const room = view.height - this.sizeOf(this.top).height;
    if (this.bottom.classList.toggle('capped', this.sizeOf(this.bottom).height > room))
      setStyles(this.bottom, { 'max-height': room });
  }

  sizeOf(panel: HTMLElement): Size {
    return panel.hidden ? { width: 0, height: 0 } : sizeOf(panel);
  }

  /** The padding that keeps a panel from the child. */
  get gap(): number {
    return parseFloat(getComputedStyle(this.bottom).paddingTop) || 0;
  }

  /** The one menu, if there is nothing else. */
  get onlyList(): HTMLElement | undefined {
    return this.top.hidden === this.bottom.hidden ? undefined : (listIn(this.bottom) ?? listIn(this.top));
  }

  /** Starts the menus' entrances, and leaves focus where it is. */
  enter(signal: AbortSignal): void {
    for (const menu of this.#menus)
      menu.opened({ control: undefined, startAt: 'none', takeFocus: false, signal });
  }

  /**
   * A pointer leaves every action unlit; keys start on the first, in a menu if there is one. Call it again for
   * panels that a framework renders late: they get focus unless the person has moved it.
   */
  takeFocus(surface: HTMLElement, byPointer: boolean, signal: AbortSignal): void {
    const menus = this.#menus;
    const focused = focusedElement(surface);
    const isNew = !this.#hasFocus;
    const isFree = isNew
      ? !this.all.some((panel) => contains(panel, focused))
      : isFocusLost() || focused === surface;
    const startAt = byPointer ? 'none' : 'first';
    for (const menu of menus) {
      if (!this.#lists.includes(menu))
        menu.opened({ control: undefined, startAt, takeFocus: isFree && menu === menus[0], signal });
    }
    if (isNew) onAbort(signal, () => ([this.#lists, this.#hasFocus] = [[], false]));
    this.#lists = menus;
    this.#hasFocus = true;
    if (menus.length || !isFree || (!byPointer && (focusInto(this.top) || focusInto(this.bottom)))) return;
    if (isNew) tryFocus(surface);
  }

  get #menus(): List[] {
    return [this.bottom, this.top].flatMap((panel) => lists.get(listIn(panel)!) ?? []);
  }
}
