import { css } from '@lit/reactive-element';
import { font } from '../../core/style/theme.js';

export const styles = css`
  :host {
    --_highlight: var(--overlay-highlight, #8884);
    --_highlight-color: var(--overlay-highlight-color, currentColor);
    --_chevron: none;
    --_hover: #8882;
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    outline: 0;
    font: ${font};
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]) {
    display: none;
  }
`;
