import { css } from '@lit/reactive-element';
import { mutedColor } from '../../core/style/theme.js';

// What is important here is so because Pico lays out every [role=group] as a strip of buttons.
export const styles = css`
  :host {
    display: flex !important;
    flex: none;
    flex-direction: column;
    width: auto !important;
    margin: 0 !important;
    box-shadow: none !important;
  }
  :host([hidden]),
  :host([data-filtered]) {
    display: none !important;
  }
  ::slotted(:not(hr)) {
    border-radius: var(--_item-radius, 7px) !important;
  }
  div {
    padding: 6px 10px 3px;
    color: ${mutedColor};
    font-size: 0.86em;
    font-weight: 600;
  }
  :host([data-row]) {
    --_check: none;
    --_checked-mark: none;
    --_checked-fill: #8884;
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
  :host([data-row]) ::slotted(*) {
    flex: 1 1 0 !important;
    justify-content: start;
    min-width: min-content;
    white-space: nowrap;
  }
`;
