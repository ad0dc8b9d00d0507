import { css } from '@lit/reactive-element';
import { focusRing } from '../../core/style/lists.js';
import { font, tint } from '../../core/style/theme.js';

export const styles = css`
  :host {
    --_highlight: var(--overlay-highlight, ${tint(14)});
    --_highlight-color: var(--overlay-highlight-color, currentColor);
    --_chevron: none;
    --_hover: ${tint(7)};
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
  ::slotted(:focus-visible) {
    ${focusRing}
  }
  :host([hidden]) {
    display: none;
  }
`;
