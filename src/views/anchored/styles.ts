import { css } from '@lit/reactive-element';
import { outlineStyles } from '../../base/shape/paint.js';
import {
  baseStyles,
  blurredBackdrop,
  boxReset,
  card,
  dimmedBackdrop,
  noPanning,
  pinchedStyles,
  textReset,
} from '../../core/style/theme.js';

/** A surface beside an anchor, with no look of its own. */
export const hintStyles = [
  baseStyles,
  outlineStyles,
  css`
    .backdrop,
    .surface {
      ${boxReset}
    }
    .backdrop {
      ${blurredBackdrop}
      pointer-events: auto;
    }
    .backdrop.dim {
      ${dimmedBackdrop}
      -webkit-backdrop-filter: none;
      backdrop-filter: none;
    }
    .surface {
      ${textReset}
      --_flat: initial;
      --_max-width: var(--overlay-max-width, 100vw);
      --_room: min(var(--_max-width), 100vw - 32px);
      inset: 0 auto auto 0;
      width: max-content;
      max-width: var(--_room);
      max-height: var(--overlay-max-height, none);
      flex-direction: column;
    }
    .surface:popover-open {
      display: flex;
    }
    .outline {
      scroll-padding: var(--overlay-arrow-width, 12px) var(--overlay-arrow-length, 6px);
    }
    .content {
      position: relative;
      min-height: 0;
      overflow: auto;
      border-radius: inherit;
      outline-offset: -2px;
    }
    .scrolls > .content {
      overscroll-behavior: contain;
    }
    .passive,
    .clipped {
      pointer-events: none;
    }
    .clipped {
      opacity: 0 !important;
    }
    .clipped:not(:focus-within) {
      visibility: hidden;
    }
  `,
];

/** One that may be modal, or hold a list. */
export const anchoredStyles = [
  hintStyles,
  pinchedStyles,
  css`
    dialog {
      ${boxReset}
      ${noPanning}
    }
    .surface {
      --_overscroll: auto;
    }
    .surface.list-scrolls {
      --_overscroll: contain;
    }
    .content[tabindex='-1'] {
      outline: 0;
    }
    .surface.list > .content {
      display: flex;
      flex-direction: column;
      padding: 0;
      overflow: visible;
    }
  `,
];

/** The same, on a card. */
export const cardStyles = [
  anchoredStyles,
  css`
    .surface {
      ${card}
      --_max-width: var(--overlay-max-width, 24rem);
    }
    .content {
      padding: var(--overlay-padding, 12px 16px);
    }
  `,
];
