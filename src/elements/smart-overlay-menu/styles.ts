import { css } from 'lit';
import { baseStyles, blurredBackdrop, boxReset, noPanning, textReset } from '../../core/style/theme.js';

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
    .lifted > * {
      position: absolute;
    }
    .backdrop {
      ${blurredBackdrop}
      inset: 0;
      pointer-events: auto;
    }
    .lifted > .child {
      z-index: 1;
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
