import { executeServerCommand as send } from '@web/test-runner-commands';

const agent = navigator.userAgent;
export const browser = agent.includes('Firefox')
  ? 'firefox'
  : agent.includes('Chrome')
    ? 'chromium'
    : 'webkit';

const held = new Set();
let touching = false;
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

async function button(action, name) {
  held[action === 'down' ? 'add' : 'delete'](name);
  if (browser !== 'webkit' || name === 'left') return send(action, { button: name });
  const heard = new Promise((resolve) =>
    addEventListener(`pointer${action}`, resolve, { capture: true, once: true }),
  );
  const move = ['mousemove', position.x, position.y + outerHeight - innerHeight];
  await send('display', {
    args: [...(action === 'down' ? move : []), `mouse${action}`, name === 'right' ? 3 : 2],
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
    await send('doubleClick', position);
  },
  async wheel(target, deltaY) {
    await mouse.move(target);
    if (browser !== 'webkit') return send('wheel', { deltaY });
    await send('display', {
      args: ['mousemove', position.x, position.y + outerHeight - innerHeight, 'click', 5],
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

function touch(kind, points, timestamp) {
  touching = points.length > 0;
  return protocol('Input.dispatchTouchEvent', {
    type: kind,
    timestamp,
    touchPoints: points.map((point, id) => ({ ...point, id })),
  });
}

let finger;

export const fingers = {
  down: (target) => touch('touchStart', [(finger = centre(target))]),
  second: (target) => touch('touchStart', [finger, centre(target)]),
  async move(target, steps = 4) {
    for (finger of between(finger, centre(target), steps)) await touch('touchMove', [finger]);
  },
  up: () => touch('touchEnd', []),
  /** A whole gesture that lasts `ms` by its events' own clock, however slow the machine is. */
  async swipe(from, to, ms, steps = 8) {
    const start = Date.now() / 1000;
    await touch('touchStart', [centre(from)], start);
    for (const [step, point] of between(centre(from), centre(to), steps).entries()) {
      await touch('touchMove', [point], start + ((step + 1) * ms) / steps / 1000);
    }
    await touch('touchEnd', [], start + ms / 1000);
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
  if (touching) await fingers.up();
  for (const name of held) await mouse.up(name);
  if (position.x !== 770 || position.y !== 2) await mouse.move({ x: 770, y: 2 });
}
