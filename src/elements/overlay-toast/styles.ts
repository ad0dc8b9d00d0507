import { css } from '@lit/reactive-element';
import { buttonStyles } from '../../core/style/buttons.js';
import {
  accent,
  accentText,
  baseStyles,
  boxReset,
  card,
  dangerFill,
  dangerText,
  mutedColor,
  textReset,
  tint,
} from '../../core/style/theme.js';

export const styles = [
  baseStyles,
  buttonStyles,
  css`
    .surface {
      ${boxReset}
      ${textReset}
      ${card}
      --_button-padding: 5px 10px;
      inset: 0 auto auto 0;
      flex-wrap: wrap;
      align-items: center;
      justify-content: end;
      gap: 4px 10px;
      visibility: visible;
      width: var(--overlay-max-width, 22.5rem);
      padding: var(--overlay-padding, 10px);
      padding-inline-start: 16px;
      border-radius: var(--overlay-radius, 14px);
      touch-action: pinch-zoom;
      -webkit-user-select: none;
      user-select: none;
      cursor: default;
    }
    .surface:popover-open {
      display: flex;
    }
    /* Bridges the gap, so that a pointer going from toast to toast keeps them paused. */
    .surface::after {
      content: '';
      position: absolute;
      inset: -6px 0;
      z-index: -1;
    }
    .content {
      flex: 1 1 6em;
      min-width: 0;
      max-height: 50vh;
      padding-block: 4px;
      overflow: auto;
      touch-action: pinch-zoom;
    }
    @media (pointer: fine) {
      .content {
        -webkit-user-select: text;
        user-select: text;
        cursor: auto;
      }
    }
    .content[tabindex='-1'] {
      outline: 0;
    }
    /* It is taller than the view, and scrolls as a whole. */
    .surface.cramped {
      overflow: auto;
    }
    .cramped::after {
      display: none;
    }
    .cramped > .content {
      max-height: none;
      overflow: visible;
    }
    .cramped,
    .cramped > .content,
    .content[tabindex='0'] {
      touch-action: pan-y pinch-zoom;
    }
    ::slotted([slot='icon']) {
      display: grid;
      flex: none;
    }
    .behind :is(.content, i, .close),
    .behind ::slotted([slot]) {
      opacity: 0;
      pointer-events: none;
    }
    .surface.plain {
      width: max-content;
      padding: 0;
      border: 0;
      background: none;
      box-shadow: none;
    }
    .plain .content {
      flex-basis: auto;
      max-height: none;
      padding: 0;
      overflow: visible;
    }
    .plain :is(i, .close) {
      display: none;
    }
    strong {
      display: block;
      font-weight: 650;
    }
    i {
      display: grid;
      flex: none;
      box-sizing: border-box;
      width: 20px;
      height: 20px;
      place-items: center;
      border: 1px solid transparent;
      border-radius: 50%;
      background: ${accent};
      color: ${accentText};
      font:
        700 13px/1 system-ui,
        sans-serif;
    }
    i::before {
      content: '!';
    }
    [data-variant='neutral'] i {
      display: none;
    }
    [data-variant='info'] i::before {
      content: 'i';
    }
    [data-variant='warning'] i {
      background: var(--overlay-warning, #f5a623);
      color: #000;
    }
    [data-variant='error'] i {
      background: ${dangerFill};
      color: ${dangerText};
    }
    [data-variant='success'] i {
      background: var(--overlay-success, #1a8c45);
      color: #fff;
    }
    [data-variant='success'] i::before {
      content: '';
      width: 4px;
      height: 8px;
      margin-top: -2px;
      border: solid;
      border-width: 0 2px 2px 0;
      rotate: 45deg;
    }
    [data-variant='loading'] i {
      border: 2px solid ${tint(14)};
      border-top-color: ${mutedColor};
      background: none;
      color: inherit;
    }
    [data-variant='loading'] i::before {
      content: none;
    }
    @media (prefers-reduced-motion: no-preference) {
      .surface {
        transition: 0.4s cubic-bezier(0.2, 0.9, 0.3, 1);
        transition-property: translate, scale, clip-path;
      }
      .content,
      i,
      .close,
      ::slotted([slot]) {
        transition: opacity 0.2s;
      }
      [data-variant='loading'] i {
        animation: spin 0.8s linear infinite;
      }
    }
    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }
  `,
];
