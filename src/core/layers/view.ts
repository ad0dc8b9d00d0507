import type { TabOrder } from './focus/tab-order.js';
import type { Mode } from './modes.js';
import type { Intent, Opening } from './opening.js';

/** The part of a view that says where it stands and how it moves: beside an anchor, centred, as a sheet or lifted. */
export interface Frame {
  readonly mode: Mode;
  /** What goes in the top layer, bottom first. A `<dialog>` is shown modally. */
  readonly floats: HTMLElement[];
  /** Takes the presses that would reach the page. */
  readonly backdrop?: HTMLElement;
  /** Whether it blocks the page only after its first frame, since that costs in proportion to the page. */
  readonly blocksLate?: boolean;
  /** Does what it can before the opening, unseen. */
  prepare?(): void;
  /** Lays it out, now that it is in the top layer. */
  place(): void | Promise<void>;
  /** Lays it out again, after a change. */
  update?(): void;
  /** Keeps it in its place and takes drags, until `signal` aborts. */
  activate(signal: AbortSignal): void;
  /** Answers Escape, or a press on the backdrop, for a view that is persistent. */
  giveWay?(): void;
  animate(opening: boolean): Animation[];
  /** Resolves once all of it has been drawn, if that takes more than one frame. */
  painted?(): Promise<void>;
}

/** How to make a frame, which lasts until `signal` aborts, and the values that it is made for. */
export type FrameChoice = [make: (signal: AbortSignal) => Frame, ...madeFor: unknown[]];

/** What one kind of overlay shows. Its frame places that, and its layer does the rest. */
export interface View {
  /** Holds everything that counts as inside. */
  readonly surface: HTMLElement;
  /** What turns inert as soon as closing starts. The surface, if not given. */
  readonly panels?: HTMLElement[];
  /** Whether it has no anchor, and so can outlive an overlay that it is written in. */
  readonly standsAlone?: boolean;
  /** Whether a press on the anchor is an outside press. */
  readonly detached?: boolean;
  /** Whether Escape and the backdrop leave it open. */
  readonly persistent?: boolean;
  /** Whether it holds nothing but choices, and so is of no use behind a dialog or on paper. */
  readonly isMenu?: boolean;
  /** Whether one press on a backdrop closes it along with its menu. */
  readonly isSubmenu?: boolean;
  readonly closesOnFocusOut?: boolean;
  /** Where focus returns, in place of where it was. */
  readonly opener?: HTMLElement;
  readonly tabOrder?: TabOrder;

  // Questions. They are asked before the page can refuse, and change nothing.
  anchorFor?(intent: Intent | undefined): Element | undefined;
  canShow?(opening: Opening): boolean;
  frameFor(opening: Opening): FrameChoice;

  /** Builds what goes on screen, until `signal` aborts. An opening that turns a closing back finds it there. */
  mount(signal: AbortSignal): void;
  /** Takes up what is particular to an opening. */
  fill?(opening: Opening): void;
  /** Takes focus and input, now that it is in place. */
  activate(opening: Opening): void;
  /** Takes up changed settings or content while open. */
  refresh(): void;

  /** Moves focus to the content's first control. */
  focusContent?(): void;
  /** Focus has moved on to the page. */
  focusLeft?(): void;
  /** Takes over from the layer when a `data-overlay-close` element is clicked. */
  closeWith?(closer: HTMLElement): void;
  /** Takes over from the layer when an item of its menu is chosen. */
  closeForItem?(value: string): void;
  /** Moves out of what hides it, if it can, before it counts as gone. */
  comeOut?(): void;
}
