import { css } from '@lit/reactive-element';
import { accent, background, color, corner, danger, font, mutedColor, tint } from '../../core/style/theme.js';

// What is important here is so because the page's rules for its fields win over `::slotted`.
export const styles = css`
  :host(:not([hidden])) {
    display: block;
    min-width: 0;
  }
  [part='base'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    font: ${font};
  }
  .field {
    padding: 4px;
    border: 1px solid var(--overlay-border-color, light-dark(#8e8e93, #7c7c80));
    border-radius: ${corner(8)};
    background: ${background};
    color: ${color};
    cursor: text;
  }
  .invalid {
    border-color: ${danger};
  }
  @media (forced-colors: active) {
    .invalid {
      border-style: dashed;
    }
  }
  .disabled {
    opacity: 0.5;
    cursor: default;
  }
  .field:has(slot:focus-within) {
    outline: auto;
    outline-color: -webkit-focus-ring-color;
  }
  [part='chip']:has(:focus-visible) {
    outline: 2px solid ${accent};
    outline-offset: -1px;
  }
  ::slotted(*) {
    order: 1;
  }
  ::slotted(input) {
    flex: 1 1 6em !important;
    width: 0 !important;
    height: var(--_chip, 26px) !important;
    min-height: 0 !important;
    margin: 0 !important;
    padding: 0 6px !important;
    border: 0 !important;
    outline: 0 !important;
    background: none !important;
    box-shadow: none !important;
    color: inherit;
    font: inherit;
  }
  [role='toolbar'] {
    display: contents;
  }
  [part='chip'] {
    display: flex;
    align-items: center;
    box-sizing: border-box;
    max-width: min(var(--overlay-chip-max-width, 16em), 100%);
    padding-inline-start: 9px;
    border-radius: ${corner(6)};
    outline: 1px solid transparent;
    background: ${tint(10)};
    cursor: default;
  }
  [part='label'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  button {
    flex: none;
    width: var(--_chip, 26px);
    height: var(--_chip, 26px);
    padding: 0;
    border: 0;
    border-radius: inherit;
    outline: 0;
    background: none;
    color: ${mutedColor};
    font: 1.15em/1 system-ui;
  }
  button:enabled:hover {
    background: ${tint(10)};
    cursor: pointer;
  }
  @media (pointer: coarse) {
    [part='base'] {
      --_chip: 34px;
      font-size: 1rem;
    }
  }
`;
