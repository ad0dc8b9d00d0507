// A model of an iPhone's keyboard, zoom and user activation. Its rules are read from WebKit's source, and have not
// been seen on a device. It changes what `visualViewport` says; the pixels and client rectangles stay as they are.

import { focused, onTestEnd, pass, rect, stub } from './page.js';

const KEYBOARD = 336;
/** The keyboard comes and goes some time after focus has. */
const KEYBOARD_MS = 40;
/** A touch that lasts longer, or goes further, gives no user activation. */
const TAP = { ms: 750, pixels: 45 };

const takesText = (element) => !!element?.matches('input:read-write,textarea');
const clamp = (value, min, max) => Math.max(min, Math.min(value, max));

/** Makes the page an iPhone until the test ends. `settled()` waits for its keyboard. */
export function iPhone() {
  const end = new AbortController();
  const hear = (type, listener) => addEventListener(type, listener, { capture: true, signal: end.signal });
  const phone = { hasKeyboard: false, scale: 1, settled: () => pass(3 * KEYBOARD_MS) };
  let [left, top] = [0, 0];
  let isQuiet = false;
  let toReveal, timer, down;
  onTestEnd(() => (end.abort(), clearTimeout(timer)));

  // The keyboard resizes only the visual viewport, which pans inside the layout viewport.
  const size = () => [innerWidth / phone.scale, (innerHeight - phone.hasKeyboard * KEYBOARD) / phone.scale];
  function show(type) {
    const [width, height] = size();
    [left, top] = [clamp(left, 0, innerWidth - width), clamp(top, 0, innerHeight - height)];
    const view = { width, height, offsetLeft: left, offsetTop: top, scale: phone.scale };
    const isNews = Object.entries(view).some(([name, value]) => visualViewport[name] !== value);
    for (const [name, value] of Object.entries(view)) stub(visualViewport, name, value);
    if (isNews) visualViewport.dispatchEvent(new Event(type));
  }
  function panTo(element) {
    const [box, [width, height]] = [rect(element), size()];
    left = clamp(left, box.right - width, box.left);
    top = clamp(top, box.bottom - height, box.top);
  }

  // A field that gets focus is zoomed to 16 px and panned to, unless by `preventScroll`. The zoom stays.
  function followFocus() {
    const field = toReveal;
    phone.hasKeyboard = takesText(focused());
    toReveal = undefined;
    if (phone.hasKeyboard && field === focused()) {
      phone.scale = Math.max(phone.scale, 16 / field.sizeAtFocus);
      panTo(field);
    }
    show('resize');
  }
  function focusMoved(event) {
    const [target] = event.composedPath();
    if (event.type === 'focusin' && takesText(target))
      toReveal = isQuiet ? undefined : Object.assign(target, { sizeAtFocus: fontSize(target) });
    clearTimeout(timer);
    timer = setTimeout(followFocus, KEYBOARD_MS);
  }
  hear('focusin', focusMoved);
  hear('focusout', focusMoved);

  function wrap(prototype, name, quiet, after) {
    const real = prototype[name];
    stub(prototype, name, function (options) {
      const before = isQuiet;
      isQuiet = quiet(options);
      real.call(this, options);
      isQuiet = before;
      after?.(this);
    });
  }
  wrap(HTMLElement.prototype, 'focus', (options) => !!options?.preventScroll);
  wrap(HTMLDialogElement.prototype, 'close', () => true);
  wrap(Element.prototype, 'scrollIntoView', Boolean, (element) => {
    panTo(element);
    queueMicrotask(() => show('scroll'));
  });

  const activation = { isActive: false, hasBeenActive: true };
  stub(navigator, 'userActivation', activation);
  hear('pointerdown', (event) => ([down, activation.isActive] = [event, false]));
  hear('pointerup', ({ x, y, timeStamp }) => {
    const pixels = Math.hypot(x - down.x, y - down.y);
    activation.isActive = timeStamp - down.timeStamp <= TAP.ms && pixels <= TAP.pixels;
  });

  const { supports } = CSS;
  stub(CSS, 'supports', (name, ...rest) => name === '-webkit-touch-callout' || supports(name, ...rest));
  return phone;
}

const fontSize = (element) => parseFloat(getComputedStyle(element).fontSize);

/**
 * Whether a finger that goes up from the end of `path` pans the page while the keyboard is up, given that no listener
 * prevents it. `touch-action` starts afresh at each box that may scroll, and `overscroll-behavior` needs an overflow.
 */
export function pansPage(path) {
  let isAllowed = false;
  for (const box of path.filter((node) => node instanceof Element)) {
    const { overflowY, touchAction, overscrollBehaviorY } = getComputedStyle(box);
    const mayScroll = /auto|scroll/.test(overflowY) || box.matches('textarea');
    const range = mayScroll ? box.scrollHeight - box.clientHeight : 0;
    if (!isAllowed && !/auto|manipulation|pan-y/.test(touchAction)) return false;
    if (range && (box.scrollTop < range - 1 || overscrollBehaviorY !== 'auto')) return false;
    isAllowed ||= mayScroll;
  }
  return true;
}
