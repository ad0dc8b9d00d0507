import { css } from '@lit/reactive-element';
import { listStyles } from '../../core/style/lists.js';
import { danger, mutedColor } from '../../core/style/theme.js';

export const styles = [
  listStyles,
  css`
    :host(:focus-visible:not([aria-activedescendant])) {
      outline: auto;
    }
    :host(:disabled) {
      opacity: 0.5;
    }
    :host([aria-invalid='true']) {
      border: 1px solid ${danger} !important;
    }
    @media (forced-colors: active) {
      :host([aria-invalid='true']) {
        border-style: dashed !important;
      }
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
