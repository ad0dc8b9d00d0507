import { afterDispatch, afterPaint, listen, onAbort, signalSeries, thisTask } from '../../base/dom/listen.js';
import { ownAttribute } from '../../base/dom/overrides.js';
import { focusedElement } from '../../base/dom/tree.js';
import type { AnchorBehavior, AnchorsHost } from '../../core/anchors/anchors.js';
import type { Opening } from '../../core/layers/opening.js';
import { OverlayQueryEvent } from '../../core/lists/events.js';
import type { Completion } from '../../core/lists/registry.js';
import type { Reference } from '../../core/positioning/reference.js';
import { matches } from '../../core/triggers/targets.js';
import { PopupView, type PopupHost } from '../anchored/popup.js';
import { locate } from './caret.js';
import { compositionHandlers, endComposition } from './composition.js';
import { findAgain, isSameWord, select, typeInto, wordAtCaret, type Word } from './word.js';

export interface MentionHost extends PopupHost {
  readonly symbol: string;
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
    // The page's edits and ours, in answer to a choice, are no typing.
    if (layer.isChoosing) return;
    this.#dismissed = isSameWord(word, this.#dismissed) ? word : undefined;
    if (!isSameWord(word, this.#word)) this.#leave();
    if (!word || this.#dismissed) return;
    const isNew = !layer.isOpen || word.query !== this.query;
    if (isNew || word.node !== this.#word?.node) this.#rect = locate(word, host.renderRoot);
    this.#word = word;
    if (!isNew) return;
    this.query = word.query;
    host.dispatchEvent(new OverlayQueryEvent(word.query, this.#nextQuery()));
    if (!layer.isOpen) return this.request({ trigger: 'focus', anchor: anchor!, source: field });
    this.enter(this.opening.intent);
    layer.reframe();
  }

  insert(value: string): void {
    const [field, typed] = [this.control, this.#word];
    if (!field || !typed) return;
    const replace = (): void => {
      if (focusedElement(field) !== field) return;
      const word = findAgain(field, typed, this.host.symbol);
      if (word) select(field, word);
      typeInto(field, `${value} `);
    };
    // An editor must first take what was composed into its model, and draw that.
    if (endComposition(field) && field.isContentEditable) void afterPaint().then(replace);
    else replace();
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
      getBoundingClientRect: () => {
        const field = whole.getBoundingClientRect();
        const word = this.#rect?.() ?? field;
        return this.settings.matchWidth ? new DOMRect(field.x, word.y, field.width, word.height) : word;
      },
    };
  }

  #leave(): void {
    if (!this.#word) return;
    this.#word = undefined;
    void this.host.layer.hide('trigger');
  }
}

/** Inside a delegated handler: gives a function that has the mentions of the event's field look at their word. */
function checker(): () => void {
  const found = matches().filter(({ target }) => 'symbol' in target.host);
  return () => found.forEach(({ target, anchor }) => (target.view as MentionView).check(anchor));
}

/** An editor that takes an edit for itself sends no `input`, and draws the result before the next task. */
function checkIfTaken(event: Event): void {
  const check = checker();
  onAbort(thisTask(), () => event.defaultPrevented && check());
}

export const mentionAnchors: AnchorBehavior<AnchorsHost> = {
  handlers: [
    compositionHandlers,
    {
      input: (event) => afterDispatch(event, checker()),
      beforeinput: checkIfTaken,
      keydown: (event) => /^(Backspace|Delete)$/.test(event.key) && checkIfTaken(event),
    },
  ],
  summarize: () => ({}),
  describe: (_summary, control) => ({
    'aria-autocomplete': ownAttribute(control, 'aria-autocomplete') ?? 'list',
  }),
};
