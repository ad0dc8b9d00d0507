import { Anchors } from '../../core/anchors/anchors.js';
import type { View } from '../../core/layers/view.js';
import { warmUp } from '../../core/layers/warm-up.js';
import type { Placement } from '../../core/positioning/place.js';
import { length, oneOf, type Kind } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { cardStyles } from '../../views/anchored/styles.js';
import { mentionAnchors, MentionView } from '../../views/mention/view.js';
import { AnchoredElement, placements } from '../anchored-element.js';

const symbols: Kind<string> = {
  expects: 'one or more characters with no space, such as @',
  parse: (raw) => /^\s*(\S+)\s*$/.exec(String(raw))?.[1],
};

/**
 * Suggestions at the caret of a field or an editor, for the word that is being typed after a symbol.
 *
 * @tag anchor-mention
 * @slot - The input, textarea or editable content.
 * @slot content - An `<overlay-listbox>`.
 * @fires {OverlayQueryEvent} overlay-query - The word after the symbol has begun or changed. It has `query`, and a `signal` that aborts once that is out of date.
 */
export class AnchorMention extends AnchoredElement {
  /** @internal */
  static override surfaceStyles = cardStyles;

  /** @internal */
  static override warmUp = warmUp;

  /** What a word must start with. */
  @setting(symbols, '@') symbol!: string;

  /** Always `manual`: typing opens it. */
  @setting(oneOf(['manual']), 'manual') override trigger!: string;

  /** Where it stands against the word. */
  @setting(placements, 'bottom-start') override placement!: Placement;

  /** The gap from the word. */
  @setting(length, 4) override offset!: number;

  readonly #anchors = new Anchors(this, mentionAnchors);
  #view?: MentionView;

  /** The word from the symbol to the caret, without the symbol. It stays after closing. */
  get query(): string {
    return this.#view?.query ?? '';
  }

  /** @internal */
  protected createView(): View {
    return (this.#view = new MentionView(this, this, this.#anchors));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'anchor-mention': AnchorMention;
  }
}
