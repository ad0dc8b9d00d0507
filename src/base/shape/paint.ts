import { css } from '@lit/reactive-element';
import { html, render } from 'lit/html.js';
import { create, setStyles } from '../dom/attributes.js';
import type { Size } from '../dom/boxes.js';
import { clipOutside, grow, outlinePath, type Arrow, type Shape } from './outline.js';

/** An outlined box keeps its background and border for the outline to inherit, but paints neither. */
export const outlineStyles = css`
  .outlined {
    background-clip: text !important;
    border-image: linear-gradient(#0000, #0000) 1 !important;
    box-shadow: none !important;
  }
  .outline,
  .outline :not(path) {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .outline,
  .outline svg {
    background: inherit;
    border-color: inherit;
    forced-color-adjust: none;
  }
  .outline svg {
    width: 100%;
    height: 100%;
    background-clip: border-box;
    fill: none;
  }
  @media (forced-colors: active) {
    .outline {
      background: none;
    }
    .outline svg {
      background: Canvas;
    }
    .outline path {
      stroke: CanvasText;
    }
    .outline > div {
      display: none;
    }
  }
`;

const SHADOW = /([\w-]+\([^)]*\)) (\S+)px (\S+)px (\S+)px (\S+)px(?! inset)/g;

/** The first corner radius of a box, in pixels. */
export function radiusOf(style: CSSStyleDeclaration, { width, height }: Size): number {
  const radius = style.borderTopLeftRadius;
  return (parseFloat(radius) || 0) * (radius.includes('%') ? Math.min(width, height) / 100 : 1);
}

/** Shadows are cut away under the shape, as CSS does, so that a translucent fill stays clean. */
function shadowsOf(boxShadow: string, shape: Shape): HTMLElement {
  const shadows = create('div');
  shadows.style.clipPath = clipOutside(shape);
  for (const [, color, x, y, blur, spread] of boxShadow.matchAll(SHADOW)) {
    const fill = create('div');
    const shadow = create('div', {}, fill);
    setStyles(fill, { background: color!, 'clip-path': `path("${outlinePath(grow(shape, +spread!))}")` });
    setStyles(shadow, { filter: `blur(${+blur! / 2}px)`, translate: `${x}px ${y}px` });
    shadows.prepend(shadow);
  }
  return shadows;
}

/** Draws the background, border and shadow of `box` along one path that takes in the arrow. */
export function paintOutline(box: HTMLElement, canvas: HTMLElement, size: Size, arrow?: Arrow): void {
  box.classList.remove('outlined');
  canvas.hidden = !arrow;
  if (!arrow) return;

  const style = getComputedStyle(box);
  const { boxShadow, borderTopColor } = style;
  const border = parseFloat(style.borderTopWidth);
  const margin = Math.ceil(arrow.length) + 1;
  const shape = { ...size, x: margin, y: margin, radius: radiusOf(style, size), arrow };
  const path = outlinePath(shape);
  box.classList.add('outlined');
  setStyles(canvas, { inset: -margin - border });
  // The clip leaves the inner half of the stroke.
  render(
    html`${shadowsOf(boxShadow, shape)}<svg>
        <path d=${path} stroke=${borderTopColor} stroke-width=${2 * border} />
      </svg>`,
    canvas,
  );
  setStyles(canvas.querySelector('svg')!, { 'clip-path': `path("${path}")` });
}
