import { css } from '@lit/reactive-element';
import { hintStyles } from '../../views/anchored/styles.js';

export const styles = [
  hintStyles,
  css`
    .surface {
      --_max-width: var(--overlay-max-width, 20rem);
      background: var(--overlay-background, #616161);
      color: var(--overlay-color, #fff);
      font: var(--overlay-font, 400 0.8125rem/1.25 system-ui, sans-serif);
      border: var(--overlay-border-width, 0) solid var(--overlay-border-color, transparent);
      border-radius: var(--overlay-radius, 6px);
      box-shadow: var(--overlay-shadow, none);
    }
    .content {
      padding: var(--overlay-padding, 8px 12px);
    }
    @media (forced-colors: active) {
      .surface {
        border-width: 1px;
      }
    }
  `,
];
