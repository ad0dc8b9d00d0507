import { css } from 'lit';
import { listStyles } from '../../core/style/lists.js';
import { hairline } from '../../core/style/theme.js';

export const styles = [
  listStyles,
  css`
    :host {
      --_item-padding: initial;
      --_item-radius: initial;
      --_highlight: initial;
      --_highlight-color: initial;
      --_chevron: initial;
      --_hover: #8883;
      --_check: none;
    }
    :host([data-checks][aria-orientation='vertical']) {
      --_check: block;
    }
    :host(:focus-within:not([data-field-focus])) {
      --_hover: none;
    }
    :host([aria-orientation='horizontal']) {
      --_item-padding: 4px 7px;
      --_item-radius: 99px;
      --_highlight: var(--overlay-highlight, #8885);
      --_highlight-color: var(--overlay-highlight-color, currentColor);
      --_chevron: none;
      flex-direction: row;
      width: max-content;
      min-width: 0;
      max-width: 100%;
      border-radius: var(--overlay-radius, 99px);
      scrollbar-width: none;
    }
    :host([aria-orientation='horizontal']) ::slotted(hr) {
      margin: 6px 4px !important;
      width: auto !important;
      height: auto !important;
      border-top: 0 !important;
      border-left: 1px solid ${hairline} !important;
    }
  `,
];
