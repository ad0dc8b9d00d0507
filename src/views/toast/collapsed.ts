// In a collapsed column, older toasts peek from behind the newest. None changes size: a taller one is clipped.

import { setStyles } from '../../base/dom/attributes.js';

const PEEK = 10;
const SHRINK = 0.05;
/** Those further back hide behind the last that peeks. */
const PEEKING = 2;
/** Leaves room for the shadow. */
const AROUND = '-60px';

/** How far from the edge a toast stands that is `rank` places behind the front one, and taller by `excess`. */
export function depthBehind(rank: number, excess: number): number {
  return PEEK * Math.min(rank, PEEKING) - excess;
}

export function tuckBehind(surface: HTMLElement, rank: number, excess: number, atTop: boolean): void {
  const step = Math.min(rank, PEEKING);
  const cut = rank ? `${Math.max(excess, 0)}px` : AROUND;
  surface.classList.toggle('behind', rank > 0);
  setStyles(surface, {
    scale: `${1 - SHRINK * step}`,
    'transform-origin': atTop ? 'bottom' : 'top',
    'clip-path': `inset(${atTop ? cut : AROUND} ${AROUND} ${atTop ? AROUND : cut})`,
  });
}
