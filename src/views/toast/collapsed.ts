// In a collapsed column, older toasts peek from behind the newest. None changes size: a taller one is clipped.

import { setStyles } from '../../base/dom/attributes.js';

const PEEK = 10;
const SHRINK = 0.05;
/** Those further back hide behind the last that peeks. */
const PEEKING = 2;
/** Leaves room for the shadow. */
const AROUND = '-60px';

/** Styles the toast that is `rank` places behind one of the height `front`. Gives how far it stands from the edge. */
export function tuckBehind(surface: HTMLElement, rank: number, front: number, atTop: boolean): number {
  const step = Math.min(rank, PEEKING);
  const excess = surface.offsetHeight - front;
  const cut = rank ? `${Math.max(excess, 0)}px` : AROUND;
  surface.classList.toggle('behind', rank > 0);
  setStyles(surface, {
    scale: `${1 - SHRINK * step}`,
    'transform-origin': atTop ? 'bottom' : 'top',
    'clip-path': `inset(${atTop ? cut : AROUND} ${AROUND} ${atTop ? AROUND : cut})`,
  });
  return PEEK * step - excess;
}
