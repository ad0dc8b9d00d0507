import { executeServerCommand as send } from '@web/test-runner-commands';

const agent = navigator.userAgent;
export const browser = agent.includes('Firefox')
  ? 'firefox'
  : agent.includes('Chrome')
    ? 'chromium'
    : 'webkit';

const held = new Set();
let position = { x: 0, y: 0 };

export const protocol = (method, params) => send('protocol', { method, params });

export function centre(target) {
  if (!(target instanceof Element)) return { x: Math.round(target.x), y: Math.round(target.y) };
  const { x, y, width, height } = target.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

function between(from, to, steps) {
  return Array.from({ length: steps }, (_, step) =>
    centre({
      x: from.x + ((to.x - from.x) * (step + 1)) / steps,
      y: from.y + ((to.y - from.y) * (step + 1)) / steps,
    }),
  );
}

const displayMove = () => ['mousemove', position.x, position.y + outerHeight - innerHeight];

async function button(action, name) {
  held[action === 'down' ? 'add' : 'delete'](name);
  if (browser !== 'webkit' || name === 'left') return send(action, { button: name });
  const heard = new Promise((resolve) =>
    addEventListener(`pointer${action}`, resolve, { capture: true, once: true }),
  );
  await send('display', {
    args: [...(action === 'down' ? displayMove() : []), `mouse${action}`, name === 'right' ? 3 : 2],
  });
  await heard;
  await new Promise(requestAnimationFrame);
}

export const mouse = {
  async move(target, steps = 1) {
    for (position of between(position, centre(target), steps)) await send('move', position);
  },
  async down(target, name = 'left') {
    if (target) await mouse.move(target);
    await button('down', name);
  },
  up: (name = 'left') => button('up', name),
  async click(target, name = 'left') {
    await mouse.down(target, name);
    await mouse.up(name);
  },
  async doubleClick(target) {
    await mouse.move(target);
    if (browser !== 'webkit') return send('doubleClick', position);
    // WebKitWebDriver waits for the page between the clicks, so a busy page would get two single ones.
    const end = new AbortController();
    let ups = 0;
    addEventListener('pointerup', () => ups++, { capture: true, signal: end.signal });
    await send('display', { args: [...displayMove(), 'click', '--repeat', 2, '--delay', 20, 1] });
    do await new Promise(requestAnimationFrame);
    while (ups < 2);
    end.abort();
  },
  async wheel(target, deltaY, deltaX = 0) {
    await mouse.move(target);
    if (browser !== 'webkit') return send('wheel', { deltaX, deltaY });
    await send('display', {
      args: [...displayMove(), 'click', 5],
    });
  },
};

/** Presses each chord in turn: `press('ArrowDown', 'Shift+Tab')`. */
export async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split('+');
    await send('keys', {
      strokes: [...keys.map((key) => ['down', key]), ...keys.toReversed().map((key) => ['up', key])],
    });
  }
}

/** Types in one burst. Puppeteer's keyboard for Chromium knows only the US layout. */
export async function type(text) {
  if (browser === 'chromium' && /[^ -~]/.test(text)) {
    for (const key of text) await protocol('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key });
  } else {
    await send('keys', {
      strokes: [...text].flatMap((key) => ['down', 'up'].map((action) => [action, key])),
    });
  }
}

export const holdKey = (key, down) => send('keys', { strokes: [[down ? 'down' : 'up', key]] });

/** Where each finger that is down is, by its number. */
const touches = new Map();

/** One finger's `down`, `move` or `up`. Only Chromium can be told the event's `timestamp`. */
export async function touch(action, id, target, timestamp) {
  const point = target ? centre(target) : touches.get(id);
  if (action === 'up') touches.delete(id);
  else touches.set(id, point);
  if (browser !== 'chromium') return send('finger', { action, id, ...point });
  const type = { down: 'touchStart', move: 'touchMove', up: 'touchEnd' }[action];
  const touchPoints = (action === 'up' ? [[id, point]] : [...touches]).map(([key, at]) => ({
    ...at,
    id: key,
  }));
  return protocol('Input.dispatchTouchEvent', { type, timestamp, touchPoints });
}

export const fingers = {
  down: (target) => touch('down', 0, target),
  second: (target) => touch('down', 1, target),
  async move(target, steps = 4) {
    for (const point of between(touches.get(0), centre(target), steps)) await touch('move', 0, point);
  },
  async up() {
    for (const id of [...touches.keys()]) await touch('up', id);
  },
  /** The system takes them all. Only Chromium can do this. */
  cancel() {
    touches.clear();
    return protocol('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
  },
  /** A whole gesture that lasts `ms` by its events' own clock, however slow the machine is. */
  async swipe(from, to, ms, steps = 8) {
    const start = Date.now() / 1000;
    await touch('down', 0, from, start);
    for (const [step, point] of between(centre(from), centre(to), steps).entries())
      await touch('move', 0, point, start + ((step + 1) * ms) / steps / 1000);
    await touch('up', 0, undefined, start + ms / 1000);
  },
  async tap(target) {
    await fingers.down(target);
    await fingers.up();
  },
};

export async function resize(width, height) {
  if (innerWidth === width && innerHeight === height) return;
  await send('resize', { width, height });
  while (innerWidth !== width || innerHeight !== height) await new Promise(requestAnimationFrame);
}

export const bringToFront = () => send('front');

export async function resetInput() {
  await fingers.up();
  for (const name of held) await mouse.up(name);
  if (position.x !== 770 || position.y !== 2) await mouse.move({ x: 770, y: 2 });
}
