import { css } from '@lit/reactive-element';
import { focusRing, listStyles } from '../../core/style/lists.js';
import { accent, accentText, background, hairline, tint } from '../../core/style/theme.js';

export const styles = [
  listStyles,
  css`
    :host {
      --_checked-mark: initial;
      --_checked-fill: initial;
      --_checked-line: initial;
      --_swell: initial;
      --_highlight: initial;
      --_highlight-color: initial;
      --_chevron: initial;
      --_hover: ${tint(10)};
      --_check: none;
    }
    :host([data-checks][aria-orientation='vertical']) {
      --_check: block;
    }
    :host(:focus-within:not([data-field-focus])) {
      --_hover: none;
    }
    :host([aria-orientation='horizontal']) {
      --_item-padding: 4px 7px;
      --_item-radius: var(--overlay-radius, 99px);
      --_highlight: var(--overlay-highlight, ${tint(17)});
      --_highlight-color: var(--overlay-highlight-color, currentColor);
      --_chevron: none;
      --_checked-mark: none;
      --_checked-fill: ${accent};
      --_label-flex: none;
      --_swell: 1.2;
      gap: 1px;
      overflow: auto hidden;
      overscroll-behavior-x: contain;
      scroll-padding-inline: 64px;
      flex-direction: row;
      width: max-content;
      min-width: 0;
      max-width: 100%;
      border-radius: var(--overlay-radius, 99px);
      scrollbar-width: none;
    }
    :host([aria-orientation='horizontal']) ::slotted(overlay-menu-item) {
      min-width: var(--overlay-item-height, 30px);
    }
    :host([aria-orientation='horizontal']) ::slotted([aria-checked='true']) {
      background: ${accent};
      color: ${accentText};
    }
    :host([aria-orientation='horizontal']) ::slotted([aria-checked='true']:focus) {
      box-shadow: 0 0 0 3px var(--overlay-highlight, color-mix(in srgb, ${accent} 40%, transparent));
    }
    :host([aria-orientation='horizontal']) ::slotted(:focus-visible) {
      ${focusRing}
    }
    :host([aria-orientation='horizontal']) ::slotted([pinned]:focus) {
      background-image: linear-gradient(var(--_highlight), var(--_highlight));
    }
    @media (pointer: coarse) {
      :host([aria-orientation='horizontal']) ::slotted(overlay-menu-item) {
        min-width: var(--overlay-item-height, 44px);
      }
    }
    @media (forced-colors: active) {
      :host([aria-orientation='horizontal']) ::slotted([aria-checked='true']) {
        background: Highlight;
        color: HighlightText;
        forced-color-adjust: none;
      }
    }
    /* Holds the end of what scrolls where WebKit's pinned item is moved by script. */
    :host([aria-orientation='horizontal']:dir(rtl))::after {
      content: '';
      flex: none;
      order: 2;
      width: 1px;
      margin-inline-start: -2px;
    }
    :host([aria-orientation='horizontal']) ::slotted([pinned]) {
      background-color: ${background};
      position: sticky;
      inset-inline-end: 0;
      z-index: 1;
      order: 1;
    }
    /* Its shadow covers the padding, where the others would show as they pass. */
    :host([data-more]) ::slotted([pinned]) {
      box-shadow:
        0 0 0 6px ${background},
        0 0 6px 10px ${background};
    }
    @media (forced-colors: active) {
      :host([data-more]) ::slotted([pinned]) {
        background: Canvas;
        color: CanvasText;
        box-shadow: 0 0 0 6px Canvas;
        forced-color-adjust: none;
      }
    }
    :host([aria-orientation='horizontal']) ::slotted(hr) {
      margin: 6px 4px !important;
      width: auto !important;
      height: auto !important;
      border-top: 0 !important;
      border-left: 1px solid ${hairline} !important;
    }
  `,
];
