import { toast } from '../../../src/index.ts';
import {
  centre,
  expect,
  fingers,
  focused,
  hidden,
  mouse,
  page,
  part,
  pass,
  press,
  shown,
  surfaceRect,
  takeProblems,
  until,
  withTouch,
} from '../../support/page.js';

async function three(position = 'bottom', stack = 'collapsed') {
  await page(`<overlay-host toast-stack="${stack}"><button>Page</button></overlay-host>`);
  const handles = ['Long words '.repeat(20), 'Short', 'Some more words '.repeat(3)].map((text, index) =>
    toast(text, { duration: 0, position, action: { label: `Undo ${index}` } }),
  );
  const toasts = [...document.querySelectorAll('overlay-toast')];
  for (const one of toasts) await shown(one);
  await until(() => toasts.every((one) => !part(one).getAnimations().length));
  return { toasts, handles };
}

const isSpread = ([oldest, middle, newest]) =>
  surfaceRect(oldest).bottom < surfaceRect(middle).top &&
  surfaceRect(middle).bottom < surfaceRect(newest).top;

for (const [position, side, away] of [
  ['bottom', 'top', -1],
  ['top', 'bottom', 1],
]) {
  it(`collapsed toasts of unequal heights peek evenly from behind the newest, at the ${position}`, async () => {
    const { toasts } = await three(position);
    const front = surfaceRect(toasts[2]);
    const peeks = toasts.map((one) => Math.round((surfaceRect(one)[side] - front[side]) * away) + 0);
    expect(peeks).to.eql([20, 10, 0]);
    // The tall one does not show on the other side.
    const beyond = document.elementFromPoint(400, front[position] - away * 10);
    expect(beyond.closest('overlay-toast')?.localName).to.equal(undefined);
  });
}

describe('collapsed toasts spread, with their timers paused,', () => {
  const onText = ({ toasts }) => centre(part(toasts[2], 'content'));
  for (const [name, test, start, stop] of [
    ['under the mouse', it, (made) => mouse.move(onText(made)), () => mouse.move({ x: 9, y: 200 })],
    ['on F6', it, () => press('Tab', 'F6'), () => press('F6')],
    ['on a tap', withTouch, (made) => fingers.tap(onText(made)), () => fingers.tap({ x: 9, y: 200 })],
  ]) {
    test(name, async () => {
      const made = await three();
      const { toasts, handles } = made;
      await start(made);
      await until(() => isSpread(toasts));
      handles[0].update({ duration: 50 });
      await pass(200);
      expect(toasts[0].open).to.be.true;
      await stop();
      await hidden(toasts[0]);
      await until(() => Math.abs(surfaceRect(toasts[2]).top - surfaceRect(toasts[1]).top - 10) < 1);
    });
  }
});

it('Tab reaches each collapsed toast', async () => {
  await three();
  const reached = [];
  for (const keys of [['F6'], ['Shift+Tab', 'Shift+Tab'], ['Shift+Tab', 'Shift+Tab']]) {
    await press(...keys);
    reached.push(focused().textContent);
  }
  expect(reached).to.eql(['Undo 2', 'Undo 1', 'Undo 0']);
});

it('a bad toast-stack gives one warning, and toasts that are spread', async () => {
  const { toasts } = await three('bottom', 'pile');
  expect([isSpread(toasts), takeProblems().length]).to.eql([true, 1]);
});
