import {
  at,
  expect,
  expectRect,
  fingers,
  hidden,
  mouse,
  page,
  press,
  rect,
  shown,
  surfaceRect,
  until,
  withTouch,
} from '../../support/page.js';

const chart = () =>
  page(
    `<anchor-tooltip id="tip" message="42" follow-pointer press-delay="50"><div id="chart" tabindex="0" ${at(100, 100, 'width:500px;height:300px')}></div></anchor-tooltip>`,
  );

function isOver(tip, { x, y }) {
  const { left, width, bottom } = surfaceRect(tip);
  return Math.abs(left + width / 2 - x) < 1 && Math.abs(bottom + 8 - y) < 1;
}

for (const [name, start, pointer, test] of [
  ['the mouse', mouse.move, mouse, it],
  ['a finger that holds', fingers.down, fingers, withTouch],
]) {
  test(`a tooltip with follow-pointer moves with ${name}`, async () => {
    const { tip } = await chart();
    await start({ x: 200, y: 300 });
    await shown(tip);
    expect(isOver(tip, { x: 200, y: 300 })).to.be.true;
    for (const point of [
      { x: 200, y: 280 },
      { x: 500, y: 350 },
    ]) {
      await pointer.move(point, 2);
      await until(() => isOver(tip, point));
    }
  });
}

it('from the keyboard it stands at the anchor', async () => {
  const { tip, chart: anchor } = await chart();
  await mouse.move({ x: 200, y: 300 });
  await shown(tip);
  await mouse.move({ x: 700, y: 550 });
  await hidden(tip);
  await press('Tab');
  await shown(tip);
  expectRect(surfaceRect(tip), { bottom: rect(anchor).top - 8 });
});
