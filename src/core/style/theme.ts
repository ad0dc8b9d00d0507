import { css, type CSSResult } from '@lit/reactive-element';
import { safeAreaProbe } from '../../base/platform/viewport.js';

// Shared declarations. Each public `--overlay-*` property falls back to its default here.

export const background = css`var(--overlay-background, light-dark(#fff, #2c2c2e))`;
export const color = css`var(--overlay-color, light-dark(#1c1c1e, #f5f5f7))`;
export const mutedColor = css`color-mix(in srgb, currentColor 70%, transparent)`;
// The dark fills have just 3:1 against the background, and 4.5:1 under white text.
export const accent = css`var(--overlay-accent, light-dark(#0a66e0, #1a71ea))`;
export const accentText = css`var(--overlay-accent-text, #fff)`;
export const danger = css`var(--overlay-danger, light-dark(#d70015, #ff8a80))`;
export const dangerFill = css`var(--overlay-danger, light-dark(#d70015, #e5202a))`;
export const dangerText = css`var(--overlay-danger-text, #fff)`;
export const hairline = css`var(--overlay-border-color, light-dark(#0000001a, #ffffff26))`;
export const border = css`var(--overlay-border-width, 1px) solid ${hairline}`;
export const shadow = css`var(--overlay-shadow, 0 10px 32px light-dark(#00000024, #00000080), 0 1px 4px #00000014)`;
export const font = css`var(--overlay-font, 400 0.875rem/1.4 system-ui, sans-serif)`;

/** A wash of the text's colour, which shows on any background that the text does. */
export const tint = (percent: number): CSSResult =>
  css`color-mix(in srgb, currentColor ${percent}%, transparent)`;

/** An inner corner, which has this size while the theme's is the `usual` one. */
export const corner = (pixels: number, usual = 12): CSSResult =>
  css`calc(var(--overlay-radius, ${usual}px) * ${pixels} / ${usual})`;

/** Undoes what a surface would inherit from the place where it stands. */
export const textReset = css`
  font: ${font};
  color: ${color};
  white-space: normal;
  text-align: start;
  text-indent: 0;
  text-shadow: none;
  text-transform: none;
  letter-spacing: normal;
  word-spacing: normal;
  word-break: normal;
  overflow-wrap: break-word;
  writing-mode: horizontal-tb;
  cursor: auto;
  pointer-events: auto;
  -webkit-user-select: text;
  user-select: text;
`;

/** Undoes the browser's look for a popover or a dialog. */
export const boxReset = css`
  position: fixed;
  inset: 0;
  box-sizing: border-box;
  width: auto;
  height: auto;
  max-width: none;
  max-height: none;
  margin: 0;
  padding: 0;
  border: 0;
  outline: 0;
  overflow: visible;
  background: none;
  perspective: var(--_perspective);
  ${safeAreaProbe}
`;

/** For what covers a locked page. iOS scrolls it despite `overflow: hidden` while the keyboard is up. */
export const noPanning = css`
  touch-action: pinch-zoom;
`;

/** What holds the page still would also stop a pinched view from panning. */
export const pinchedStyles = css`
  .pinched,
  .pinched * {
    touch-action: auto !important;
    overscroll-behavior: auto !important;
  }
`;

/** The standard look. `--_flat` tells a menu inside to leave its own off. */
export const card = css`
  --_flat: none;
  background: ${background};
  border: ${border};
  border-radius: var(--overlay-radius, 12px);
  box-shadow: ${shadow};
`;

export const blurredBackdrop = css`
  background: var(--overlay-backdrop-color, light-dark(#a0a0ae73, #0000008c));
  -webkit-backdrop-filter: blur(var(--overlay-backdrop-blur, 18px));
  backdrop-filter: blur(var(--overlay-backdrop-blur, 18px));
`;

export const dimmedBackdrop = css`
  background: var(--overlay-backdrop-color, light-dark(#00000059, #0000008c));
`;

export const closedStyles = css`
  :host(:not([hidden])) {
    display: contents;
  }
`;

export const baseStyles = css`
  [hidden] {
    display: none !important;
  }
  ::backdrop {
    display: none;
  }
  slot[name='backdrop'] {
    font: ${font};
    color: ${color};
  }
  .closing,
  .closing * {
    pointer-events: none !important;
  }
  @media print {
    .list,
    .panel,
    .surface.closing {
      display: none !important;
    }
  }
`;
