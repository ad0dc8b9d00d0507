// A person who wants to see something in an overlay, and has only a finger, a wheel or keys. Nothing here scrolls by script.

import { isScroller } from '../../src/base/dom/boxes.ts';
import { isPinched } from '../../src/base/platform/keyboard.ts';
import { contains, descendants, elementAt } from '../../src/base/dom/tree.ts';
import { centre, fingers, focused, frame, frames, mouse, pass, press, rect } from './page.js';

/** What the phone's corners and notch hide. */
export const safeArea = { top: 0, right: 0, bottom: 0, left: 0 };

function visibleView() {
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  return {
    left: Math.max(offsetLeft, safeArea.left),
    top: Math.max(offsetTop, safeArea.top),
    right: Math.min(offsetLeft + width, innerWidth - safeArea.right),
    bottom: Math.min(offsetTop + height, innerHeight - safeArea.bottom),
  };
}

const isIn = ({ x, y }, { left, top, right, bottom }) => x >= left && x < right && y >= top && y < bottom;
const shows = (element, point) =>
  isIn(point, visibleView()) && contains(element, elementAt(point.x, point.y));

/** Where input must go to land on a client point. Only a real pinch moves it, and a model's does not. */
function onScreen({ x, y }) {
  const real = (name) => Reflect.get(VisualViewport.prototype, name, visualViewport);
  return { x: x - real('offsetLeft'), y: y - real('offsetTop') };
}

/** The point of an element that a person reads or presses: its middle, or of a wide one, the part in view. */
function aimAt(element) {
  const [box, view] = [rect(element), visibleView()];
  const [left, right] = [Math.max(box.left, view.left), Math.min(box.right, view.right)];
  return { x: right - left > 40 ? (left + right) / 2 : box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Whether enough of it shows to read or press, with nothing in front. */
export function isInSight(element) {
  const { x, y } = aimAt(element);
  const reach = Math.min(rect(element).height / 2 - 2, 6);
  return shows(element, { x, y: y - reach }) && shows(element, { x, y: y + reach });
}

/** Points all over the view at which one of `areas` shows: the first that does at all. */
function pointsOn(areas, isOfUse = () => true) {
  const { left, top, right, bottom } = visibleView();
  const grid = [];
  for (let y = top + 5; y < bottom - 4; y += Math.max((bottom - top) / 40, 6))
    for (let x = left + 5; x < right - 4; x += (right - left) / 12) grid.push({ x, y, hit: elementAt(x, y) });
  const usable = grid.filter(isOfUse);
  return (
    areas.map((area) => usable.filter(({ hit }) => contains(area, hit))).find(({ length }) => length) ??
    usable
  );
}

const mean = (points, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
const nearest = (points, { x, y }) =>
  points.reduce((a, b) => (Math.hypot(a.x - x, a.y - y) <= Math.hypot(b.x - x, b.y - y) ? a : b));

/** A person who wants a row works on its list. */
const areasFor = (target, areas) => [target.closest('overlay-menu,overlay-listbox') ?? areas[0], ...areas];

/** The middle of what shows, and how far the content should move along which axis: no further than is needed. */
function plan(target, areas) {
  const points = pointsOn(areasFor(target, areas));
  const middle = { x: mean(points, 'x'), y: mean(points, 'y') };
  const [aim, view] = [aimAt(target), visibleView()];
  const axis = aim.x < view.left || aim.x >= view.right ? 'x' : 'y';
  const along = points.map((point) => point[axis]);
  const spare = Math.max((Math.max(...along) - Math.min(...along)) / 2 - 24, 0);
  const whole = middle[axis] - aim[axis];
  const way = Math.sign(whole) * Math.max(Math.abs(whole) - spare, Math.min(Math.abs(whole), 24), 8);
  return { points, middle, view, axis, way };
}

/** At the end of a pinched view, Chromium goes to and fro by half a pixel. */
const panned = () => [visualViewport.offsetLeft, visualViewport.offsetTop].map(Math.floor);

/** Waits until an element has stopped moving. */
export async function rests(element) {
  const place = () => JSON.stringify([rect(element), panned()]);
  for (let [last, still] = [place(), 0]; still < 3; last = place()) {
    await frame();
    still = place() === last ? still + 1 : 0;
  }
}

/** The browser waits for a finger to go this far. */
const SLOP = 16;

export const WAYS = {
  async swipes(target, areas, idle) {
    const { middle, view, axis, way } = plan(target, areas);
    const edge =
      axis === 'y' ? (way < 0 ? view.top + 1 : view.bottom - 1) : way < 0 ? view.left + 1 : view.right - 1;
    // A finger on a field that has focus moves its caret.
    const isOfUse = (point) => Math.abs(edge - point[axis]) > 2 * SLOP && !point.hit?.matches('input:focus');
    const points = pointsOn(areasFor(target, areas), isOfUse);
    // The browser takes a touch near an edge for one on what is beside it.
    const along = points.map((point) => point[axis]);
    const [min, max] = [Math.min(...along), Math.max(...along)];
    const margin = Math.min(SLOP + 8, (max - min) / 2);
    const start = Math.max(min + margin, Math.min(middle[axis] - way / 2, max - margin));
    const from = nearest(points, { ...middle, [axis]: start });
    // After a short drag, a sheet goes back to where it was.
    const end =
      from[axis] + Math.sign(way) * Math.min(Math.abs(way) + SLOP + 60 * idle, Math.abs(edge - from[axis]));
    // Slowly, so that it is no fling.
    await fingers.swipe(onScreen(from), onScreen({ ...from, [axis]: end }), 6000, 5);
  },

  async wheel(target, areas, idle) {
    // The browser keeps a wheel with one scroller until it has rested.
    if (idle) await pass(600);
    // A wheel does not make a sheet grow.
    const handle = areas[1]?.querySelector('[role=slider]');
    const isLow = areas[1]?.querySelector('[part=content]')?.clientHeight < 40;
    if ((idle || isLow) && handle && handle.ariaValueNow !== handle.ariaValueMax && isInSight(handle))
      return mouse.click(onScreen(centre(handle)));
    const { points, middle, axis, way } = plan(target, areas);
    const deltas = axis === 'y' ? [-way, 0] : [0, -way];
    await mouse.wheel(onScreen(nearest(points, middle)), ...deltas.map(Math.round));
    await frames();
  },

  /** A control is reached by Tab, an item by the page keys, and text by the keys that scroll, or else by moving on. */
  async keys(target, areas, idle) {
    const list = target.closest('overlay-menu,overlay-listbox');
    const isAbove = plan(target, areas).way > 0;
    const tab = comesBefore(target, focused()) ? 'Shift+Tab' : 'Tab';
    const isOnList = list && (contains(list, focused()) || focused().matches('[aria-controls]'));
    const toward = isAbove ? 'Up' : 'Down';
    const stride = focused().matches('textarea') ? 'Arrow' : 'Page';
    // Typing brings a field back that its list has scrolled away.
    if (focused() === target && target.matches('input')) await press('a', 'Backspace');
    else if (isOnList) await press(stride + (target.id === 'first' ? 'Up' : 'Down'));
    else if (list || target.matches('button,input')) await press(tab);
    else if (focused().matches('[role],input')) await press(idle > 1 ? tab : `Page${toward}`);
    else await press([`Arrow${toward}`, `Page${toward}`, tab][idle % 3]);
  },
};

function comesBefore(element, other) {
  const order = [...descendants(document.body)];
  return order.indexOf(element) < order.indexOf(other);
}

const nameOf = (element) => element && `${element.localName}#${element.id}.${element.className}`;
const isCurrent = (target) => focused() === target || target.matches('[data-active]');

/** Brings `target` into sight by one of the `WAYS`, working on the first of `areas` that shows. */
export async function reach(target, way, areas) {
  const needsFocus = way === 'keys' && target.matches('button,input,[role]');
  const isDone = () => isInSight(target) && (!needsFocus || isCurrent(target));
  const scrollers = () =>
    [...descendants(document.body)].filter((box) => isScroller(box) && box.checkVisibility());
  const state = () =>
    JSON.stringify({
      at: centre(target),
      view: panned(),
      scrolled: scrollers().map(
        (box) => `${box.localName} ${box.scrollTop}+${box.clientHeight}/${box.scrollHeight}`,
      ),
    });
  const trail = [];
  for (let [tries, idle] = [0, 0]; !isDone(); tries++) {
    if (tries > (way === 'keys' ? 150 : 50) || idle > (way === 'keys' ? 40 : 3) || !target.checkVisibility())
      throw new Error(
        `${target.id || 'The action'} is out of reach, with focus on ${nameOf(focused())}, under ${nameOf(elementAt(aimAt(target).x, aimAt(target).y))}: ${trail.slice(-3)}`,
      );
    trail.push(state());
    // In a pinched view, too little of the content may show to work on. It is panned to first.
    const pans = idle > 1 && way !== 'keys' && isPinched();
    await (pans ? WAYS[way](areas.at(-1), [], 0) : WAYS[way](target, areas, idle));
    await rests(target);
    // Going to and fro is no progress either.
    idle = trail.slice(way === 'keys' ? -1 : -2).includes(state()) ? idle + 1 : 0;
  }
}

/** Whether a real tap or click lands on `target`. It does nothing else. */
export async function takesPress(target, way) {
  const end = new AbortController();
  let isHit = false;
  const swallow = (event) => {
    isHit ||= event.type === 'click' && event.composedPath().includes(target);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['mousedown', 'click'])
    addEventListener(type, swallow, { capture: true, signal: end.signal });
  await (way === 'swipes' ? fingers.tap : mouse.click)(onScreen(aimAt(target)));
  for (let count = 0; count < 60 && !isHit; count++) await frame();
  end.abort();
  return isHit;
}
