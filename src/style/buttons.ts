import { css } from 'lit';
import { create } from '../dom/attributes.js';
import { accent, mutedColor } from './theme.js';

/** The buttons that `toast()` and `dialog()` make, and the cross that closes either. */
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
    padding: var(--_button-padding, 9px 16px);
    border: 1px solid transparent;
    border-radius: 9px;
    background: color-mix(in srgb, currentColor 9%, transparent);
    font-weight: 600;
    text-align: center;
  }
  ::slotted([data-overlay-button='primary']) {
    background: ${accent};
    color: #fff;
  }
  ::slotted([data-overlay-button='danger']) {
    background: var(--overlay-danger, #d70015);
    color: #fff;
  }
  ::slotted([data-overlay-button]:hover) {
    filter: brightness(0.94);
  }
  ::slotted([aria-disabled='true'][data-overlay-button]) {
    opacity: 0.6;
    cursor: progress;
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
    border-radius: 50%;
    color: ${mutedColor};
  }
  .close:hover {
    background: #8883;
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
