import type { Layer } from './layer.js';

/**
 * How a layer stands in the stack. A `hint` gives way to anything else, a `popup` closes on an outside press, a
 * `modal` blocks the page, a `panel` stays while the page is used, and a `toast` stays out of the stack.
 */
export type LayerKind = 'hint' | 'popup' | 'modal' | 'panel' | 'toast';

/** Something that a layer does from when it opens until `signal` aborts, at the start of closing. */
export type Behavior = (layer: Layer, signal: AbortSignal) => void;

/** What is particular to one kind of overlay. The layer does the rest, and calls these in order. */
export interface View {
  readonly kind: LayerKind;
  readonly behaviors: Behavior[];
  /** Holds everything that counts as inside. */
  readonly surface: HTMLElement;
  /** What goes in the top layer, bottom first. A `<dialog>` is shown modally. */
  readonly floats: HTMLElement[];
  /** What turns inert as soon as closing starts. The surface, if not given. */
  readonly panels?: HTMLElement[];
  /** Takes the presses that would reach the page. */
  readonly backdrop?: HTMLElement;

  /** Builds what goes on screen. `signal` aborts once it has left the screen. */
  mount(signal: AbortSignal): void;
  /** Lays it out, now that it is in the top layer. */
  place(): void | Promise<void>;
  /** Starts taking input. `signal` aborts when closing starts. */
  activate(signal: AbortSignal): void;
  animate(opening: boolean): Animation[];
  /** Takes up changed settings or content while open. */
  refresh(): void;
  /** Moves out of what hides it, if it can, before it counts as gone. */
  comeOut?(): void;
}

/** A view that is shown for an element. Any other stands alone, and can outlive an overlay that it is written in. */
export interface AnchorRole {
  readonly anchor?: Element;
  /** Whether a press on the anchor is an outside press. */
  readonly detached: boolean;
  /** Finds the anchor, and tells whether there is one to show for. */
  canOpen(): boolean;
}

/** A view that takes focus. */
export interface FocusRole {
  /** Moves focus to the content's first control. */
  focusContent(): void;
}

/** A view that shares focus with the page. */
export interface PopupRole {
  /** Where focus returns, in place of where it was. */
  readonly opener?: HTMLElement;
  /** Whether it holds nothing but choices, and so is of no use behind a dialog or on paper. */
  readonly isMenu: boolean;
  readonly closesOnFocusOut: boolean;
  /** Whether one press on a backdrop closes it along with its menu. */
  readonly isSubmenu: boolean;
  /** Focus has moved on to the page. */
  focusLeft(): void;
}

/** A view that closes with an answer. */
export interface DialogRole {
  /** Whether Escape and the backdrop leave it open. */
  readonly persistent: boolean;
  /** Takes over from the layer when a `data-overlay-close` element is clicked. */
  closeWith(closer: HTMLElement): void;
  /** Takes over from the layer when an item of its menu is chosen. */
  closeForItem?(value: string): void;
}

/** A modal that may wait to block the page, which costs in proportion to its size. */
export interface LateModalRole {
  /** Resolves when it must. */
  firstFrame(): Promise<void> | undefined;
}

/** A view with whichever roles it has. */
export type AnyView = View & Partial<AnchorRole & FocusRole & PopupRole & DialogRole & LateModalRole>;
