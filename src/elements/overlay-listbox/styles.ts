import { css } from 'lit';
import { listStyles } from '../../style/lists.js';
import { mutedColor } from '../../style/theme.js';

export const styles = [
  listStyles,
  css`
    :host(:focus-visible:not([aria-activedescendant])) {
      outline: auto;
    }
    div {
      padding: 5px 10px;
      color: ${mutedColor};
    }
  `,
];
