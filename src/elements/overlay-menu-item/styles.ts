import { css } from 'lit';

import { rowStyles } from '../../core/style/lists.js';
import { danger } from '../../core/style/theme.js';

export const styles = [
  rowStyles,
  css`
    :host([data-variant]:not([disabled], :focus)) {
      color: ${danger};
    }
    :host([data-variant]:focus) {
      background: var(--overlay-danger, #d70015);
    }
    :host([disabled]:focus) {
      background: #8882;
      color: color-mix(in srgb, currentColor 50%, transparent);
    }
    :host([open]:not(:focus)) {
      background: #8884;
    }
    @media (hover: hover) {
      :host(:hover:not(:focus, [open], [disabled])) {
        background: var(--_hover);
      }
    }
    a {
      position: absolute;
      inset: 0;
      cursor: inherit;
    }
    i {
      display: none;
      flex: none;
      border: solid;
      border-width: 0 1.5px 1.5px 0;
    }
    .check {
      display: var(--_check, none);
      width: 0.3em;
      height: 0.65em;
      margin: -0.2em calc((0.95em - 1.5px) / 2) 0;
      rotate: 45deg;
      opacity: 0;
    }
    :host([aria-checked='true']) .check {
      display: block;
      opacity: 1;
    }
    :host([aria-haspopup]) .chevron {
      display: var(--_chevron, block);
      width: 0.38em;
      height: 0.38em;
      margin-inline: 12px 2px;
      rotate: -45deg;
    }
    :host([aria-haspopup]:dir(rtl)) .chevron {
      rotate: 135deg;
    }
  `,
];
