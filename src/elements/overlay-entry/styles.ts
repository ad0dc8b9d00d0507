import { css } from '@lit/reactive-element';
import { boxReset } from '../../core/style/theme.js';

export const styles = css`
  :host {
    ${boxReset}
    display: block;
    color: inherit;
    pointer-events: none;
  }
  :host([opaque]) {
    overflow: auto;
    scroll-padding-block: env(safe-area-inset-top) env(safe-area-inset-bottom);
    background: var(--overlay-background, Canvas);
    pointer-events: auto;
  }
  :host(:not([popover])),
  :host([hidden]),
  :host([data-overlay-covered='']) {
    display: none !important;
  }
  :host([data-overlay-covered='kept']) {
    visibility: hidden !important;
    opacity: 0 !important;
  }
  slot {
    pointer-events: auto;
  }
`;
