import { css } from '@lit/reactive-element';
import { create } from '../../base/dom/attributes.js';
import { accent, accentText, corner, dangerFill, dangerText, mutedColor, tint } from './theme.js';

/** The buttons that `toast()` and `dialog()` make, and the close button of either. */
export const buttonStyles = css`
  ::slotted([data-overlay-button]),
  .close {
    all: unset;
    box-sizing: border-box;
    cursor: pointer;
    outline-offset: 2px;
    -webkit-tap-highlight-color: transparent;
  }
  ::slotted([data-overlay-button]) {
    /* A page's reset of buttons would win over anything less. */
    padding: var(--_button-padding, 9px 16px) !important;
    width: auto !important;
    max-width: 100%;
    margin: 0 !important;
    box-shadow: none !important;
    font-size: inherit !important;
    line-height: inherit !important;
    border: 1px solid transparent !important;
    border-radius: ${corner(9, 18)} !important;
    background: var(--_fill, ${tint(9)}) !important;
    color: var(--_ink, inherit) !important;
    font-weight: 600 !important;
    text-align: center;
  }
  ::slotted([data-overlay-button='primary']) {
    --_fill: ${accent};
    --_ink: ${accentText};
  }
  ::slotted([data-overlay-button='danger']) {
    --_fill: ${dangerFill};
    --_ink: ${dangerText};
  }
  ::slotted([data-overlay-button]:hover:not(:disabled)) {
    filter: brightness(0.94);
  }
  ::slotted([aria-disabled='true'][data-overlay-button]) {
    opacity: 0.6;
    cursor: progress;
  }
  ::slotted([data-overlay-button]:disabled) {
    opacity: 0.4 !important;
    cursor: not-allowed;
  }
  ::slotted([data-overlay-button]:focus-visible),
  .close:focus-visible {
    outline: 2px solid ${accent};
  }
  .close {
    display: grid;
    flex: none;
    width: 28px;
    height: 28px;
    place-items: center;
    border-radius: ${corner(14, 18)};
    color: ${mutedColor};
  }
  .close:hover {
    background: ${tint(14)};
  }
  .close::before,
  .close::after {
    content: '';
    grid-area: 1 / 1;
    width: 13px;
    border-top: 1.5px solid;
    rotate: 45deg;
  }
  .close::after {
    rotate: -45deg;
  }
`;

export function closeButton(): HTMLButtonElement {
  return create('button', { class: 'close', part: 'close', 'data-overlay-close': '' });
}

export function actionButton(label: string, variant = ''): HTMLButtonElement {
  return create('button', { slot: 'actions', type: 'button', 'data-overlay-button': variant }, label);
}
