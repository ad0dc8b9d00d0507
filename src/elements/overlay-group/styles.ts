import { css } from '@lit/reactive-element';
import { focusRing, groupStyles } from '../../core/style/lists.js';
import { tint } from '../../core/style/theme.js';

export const styles = css`
  ${groupStyles}
  :host([data-row]) {
    --_check: none;
    --_checked-mark: none;
    --_checked-fill: ${tint(14)};
    --_checked-line: '';
    --_chevron: none;
    --_item-padding: 7px 4px;
    --_item-direction: column;
    --_item-gap: 3px;
    --_label-size: 0.8em;
    --_label-flex: none;
    flex-flow: row wrap;
    gap: 2px;
    text-align: center;
  }
  :host([data-row]) ::slotted([aria-checked='true']:focus-visible) {
    ${focusRing}
  }
  :host([data-row]) ::slotted(*) {
    flex: 1 1 0 !important;
    justify-content: start;
    min-width: min-content;
    white-space: nowrap;
  }
`;
