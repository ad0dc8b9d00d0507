import { css } from '@lit/reactive-element';
import { listStyles } from '../../core/style/lists.js';
import { mutedColor } from '../../core/style/theme.js';

export const styles = [
  listStyles,
  css`
    :host(:focus-visible:not([aria-activedescendant])) {
      outline: auto;
    }
    :host(:disabled) {
      opacity: 0.5;
    }
    span {
      display: none;
    }
    /* It stands in its surroundings, and has no card of its own. */
    :host([for]) {
      --_flat: none;
    }
    div {
      padding: 5px 10px;
      color: ${mutedColor};
    }
  `,
];
