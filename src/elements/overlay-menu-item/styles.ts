import { css } from 'lit';
import { checkMark, rowStyles } from '../../core/style/lists.js';
import { danger } from '../../core/style/theme.js';

export const styles = [
  rowStyles,
  css`
    /* Pico and Tailwind's forms plugin style whatever has [type=checkbox] as a small box. */
    :host([type='checkbox']),
    :host([type='radio']) {
      width: auto !important;
      height: auto !important;
      margin-top: 0 !important;
      margin-inline-end: 0 !important;
      border-width: 0 !important;
      cursor: inherit !important;
    }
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
      ${checkMark}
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
