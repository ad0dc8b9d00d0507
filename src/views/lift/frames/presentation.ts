import type { Intent } from '../../../core/triggers/targets.js';

/** One way to present the panels. */
export interface Presentation {
  /** What goes in the top layer. */
  readonly element: HTMLElement;
  readonly backdrop?: HTMLElement;
  /** What keeps the child's place in the page, if it has left that. */
  readonly placeholder?: Element;
  /** `signal` aborts once it has left the screen. */
  setUp(anchor: Element, signal: AbortSignal): void;
  /** Lays out for an opening, which `intent` asked for unless code did. */
  place(intent: Intent | undefined): void;
  /** Lays out again, after a change. */
  update(): void;
  /** Starts taking input. `signal` aborts when closing starts. */
  activate(signal: AbortSignal): void;
  /** `pressed` is the scale that the child had sunk to. */
  animate(opening: boolean, pressed: number): Animation[];
}
