import { afterDispatch, listen, onAbort, signalSeries } from '../../base/dom/listen.js';
import { ownAttribute } from '../../base/dom/overrides.js';
import type { AnchorBehavior, AnchorsHost } from '../../core/anchors/anchors.js';
import type { Opening } from '../../core/layers/opening.js';
import type { Completion } from '../../core/lists/registry.js';
import type { Reference } from '../../core/positioning/reference.js';
import { matches } from '../../core/triggers/targets.js';
import { PopupView, type PopupHost } from '../anchored/popup.js';
import { locate } from './caret.js';
import { OverlayQueryEvent } from './events.js';
import { replaceWord, wordAtCaret, type Word } from './word.js';

export interface MentionHost extends PopupHost {
  readonly symbol: string;
}

function isSameWord(a: Word | undefined, b: Word | undefined): boolean {
  return !!a && !!b && a.node === b.node && a.start === b.start;
}

/** Suggestions for the word at a field's caret. */
export class MentionView extends PopupView<MentionHost> implements Completion {
  query = '';
  #word?: Word;
  /** The word for which it was closed, and stays so. */
  #dismissed?: Word;
  #rect?: () => DOMRect;
  readonly #nextQuery = signalSeries();

  protected override get completion(): Completion {
    return this;
  }

  /** Looks at the word at the caret. Only typing opens it; any move of the caret may close it. */
  check(anchor = this.anchor): void {
    const { host } = this;
    const { layer } = host;
    const field = this.source.controlOf(anchor);
    const word = field && wordAtCaret(field, host.symbol);
    if (!isSameWord(word, this.#dismissed)) this.#dismissed = undefined;
    if (!isSameWord(word, this.#word)) this.#leave();
    if (!word || this.#dismissed || (layer.isOpen && word.query === this.query)) return;
    this.#word = word;
    this.#rect = locate(word, host.renderRoot);
    this.query = word.query;
    host.dispatchEvent(new OverlayQueryEvent(word.query, this.#nextQuery()));
    if (!layer.isOpen) return this.request({ trigger: 'focus', anchor: anchor!, source: field });
    this.enter(this.opening.intent);
    layer.reframe();
  }

  insert(value: string): void {
    const word = this.#word;
    if (word) replaceWord(this.control!, (this.#dismissed = word), `${value} `);
  }

  override activate(opening: Opening): void {
    const { signal } = opening;
    const moved = (): unknown =>
      isSameWord(wordAtCaret(this.control!, this.host.symbol), this.#word) ? this.check() : this.#leave();
    super.activate(opening);
    listen(document, { selectionchange: moved }, signal);
    // A field that is only being moved has focus again by then.
    const blur = ({ relatedTarget }: FocusEvent): unknown =>
      relatedTarget ?? setTimeout(() => signal.aborted || moved());
    listen(
      this.control,
      { keyup: moved, click: moved, blur, scroll: () => this.host.layer.reframe() },
      signal,
    );
    onAbort(signal, () => {
      this.#nextQuery();
      this.#dismissed = this.#word;
      this.#word = undefined;
    });
  }

  protected override takesFocus(): boolean {
    return false;
  }

  override referenceFor(anchor: Element): Reference {
    const whole = super.referenceFor(anchor);
    return {
      contextElement: whole.contextElement,
      getBoundingClientRect: () => this.#rect?.() ?? whole.getBoundingClientRect(),
    };
  }

  #leave(): void {
    if (!this.#word) return;
    this.#word = undefined;
    void this.host.layer.hide('trigger');
  }
}

export const mentionAnchors: AnchorBehavior<AnchorsHost> = {
  handlers: [
    {
      input(event) {
        for (const { target, anchor } of matches())
          if ('symbol' in target.host) afterDispatch(event, () => (target.view as MentionView).check(anchor));
      },
    },
  ],
  summarize: () => ({}),
  describe: (_summary, control) => ({
    'aria-autocomplete': ownAttribute(control, 'aria-autocomplete') ?? 'list',
  }),
};
