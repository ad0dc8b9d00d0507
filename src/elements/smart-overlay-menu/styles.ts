import { css } from '@lit/reactive-element';
import {
  baseStyles,
  blurredBackdrop,
  boxReset,
  noPanning,
  pinchedStyles,
  textReset,
} from '../../core/style/theme.js';

export const styles = css`
  :host(:not([hidden], [tabindex])),
  dialog:not(.lifted) > .child {
    display: contents;
  }
  dialog {
    all: unset;
    display: contents;
  }
`;

export const surfaceStyles = [
  baseStyles,
  pinchedStyles,
  css`
    dialog:not(.lifted) > :not(.child) {
      display: none;
    }
    .lifted {
      ${boxReset}
      display: block;
      overflow: clip;
      ${noPanning}
      -webkit-tap-highlight-color: transparent;
    }
    .lifted.scrolls {
      overflow: hidden auto;
      touch-action: auto;
      overscroll-behavior: contain;
      scrollbar-width: none;
    }
    .pointer-menu {
      ${boxReset}
      pointer-events: none;
    }
    .pointer-menu > *,
    .lifted > * {
      position: absolute;
    }
    .backdrop {
      ${blurredBackdrop}
      inset: 0;
      pointer-events: auto;
    }
    /* Above the panels, which so cast no shadow on it. */
    .lifted > .child {
      z-index: 3;
    }
    .cut-out > .child {
      z-index: 1;
    }
    .plate {
      pointer-events: none;
    }
    .plate::before {
      content: '';
      position: absolute;
      inset: var(--_outset);
      inset-inline-start: var(--_start);
      border-radius: var(--_shape);
      box-shadow:
        0 0 0 1px light-dark(#0000, #ffffff24),
        0 8px 28px light-dark(#00000029, #00000066);
      transform: var(--_turn);
    }
    :not(.cut-out) > .plate.filled::before {
      background: var(--overlay-lift-background, var(--_page));
    }
    .previews > .plate {
      display: none;
    }
    .capped {
      display: flex;
      flex-direction: column;
    }
    .capped ::slotted(*) {
      min-height: 0;
      overflow: auto;
    }
    .closing > .child > slot {
      pointer-events: auto !important;
    }
    ::slotted([slot='preview']) {
      max-width: 100%;
    }
    ::slotted(img[slot='preview']) {
      display: block;
      height: auto;
    }
    .lifted.previews > .child {
      opacity: 0;
      pointer-events: none;
    }
    .panel {
      ${textReset}
      --_flat: initial;
      z-index: 2;
      box-sizing: border-box;
      width: max-content;
      pointer-events: none;
      -webkit-user-select: none;
      user-select: none;
    }
    .panel > slot {
      pointer-events: auto;
    }
    .top {
      padding-bottom: 8px;
    }
    .bottom {
      padding-top: 8px;
    }
  `,
];
