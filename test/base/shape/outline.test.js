import { expect } from '@open-wc/testing';
import { outlinePath } from '../../../src/base/shape/outline.ts';
import { between, check, fc } from '../../support/random.js';

const side = fc.oneof(between(0, 16), between(16, 400));
const shapes = fc.record({
  x: fc.constant(0),
  y: fc.constant(0),
  width: side,
  height: side,
  radius: fc.oneof(between(0, 30), fc.constant(9999)),
  arrow: fc.record({
    edge: fc.constantFrom('top', 'right', 'bottom', 'left'),
    at: between(-50, 450),
    width: between(1, 30),
    length: between(1, 20),
    rounded: fc.boolean(),
  }),
});

/** Each command with its end point, as `along` the arrow's edge and `out` from it. */
function trace(shape) {
  return [...outlinePath(shape).matchAll(/([MLAC])([^A-Z]+)/g)].map(([, command, text]) => {
    const numbers = text.trim().split(' ').map(Number);
    const [x, y] = numbers.slice(-2);
    const [along, out] = {
      top: [x, -y],
      bottom: [x, y - shape.height],
      left: [y, -x],
      right: [y, x - shape.width],
    }[shape.arrow.edge];
    return { command, x, y, along, out, radius: numbers[0] };
  });
}

const forAll = (assert) => () =>
  check(
    fc.property(shapes, (shape) => void assert(trace(shape), shape)),
    1500,
  );
const TINY = 0.002;

describe('the outline', () => {
  it(
    'is one closed path of finite numbers',
    forAll((points, shape) => {
      expect(outlinePath(shape)).to.match(/^M[-\d. LAC]+Z$/);
      expect(Math.hypot(points[0].x - points.at(-1).x, points[0].y - points.at(-1).y)).to.be.below(TINY);
    }),
  );

  it(
    'leaves the body only for the arrow’s tip',
    forAll((points, { width, height, arrow }) => {
      const outside = points.filter(
        ({ x, y }) => x < -TINY || y < -TINY || x > width + TINY || y > height + TINY,
      );
      expect(outside).to.have.length(1);
      expect(outside[0].out).to.be.closeTo(arrow.length, TINY);
    }),
  );

  it(
    'keeps the arrow clear of the corners, on tiny surfaces and pills too',
    forAll((points) => {
      const tip = points.findIndex(({ out }) => out > TINY);
      const stretch = points.slice(tip - 2, tip + 3).map(({ along }) => along);
      const steps = stretch.slice(1).map((along, index) => along - stretch[index]);
      expect(steps.every((step) => step >= -TINY) || steps.every((step) => step <= TINY), `${stretch}`).to.be
        .true;
    }),
  );

  it(
    'points where it is asked when there is room, and rounds no corner past half a side',
    forAll((points, { width, height, radius, arrow }) => {
      const span = /top|bottom/.test(arrow.edge) ? width : height;
      const margin = radius + arrow.width / 2;
      if (arrow.at >= margin && arrow.at <= span - margin) {
        expect(points.find(({ out }) => out > TINY).along).to.be.closeTo(arrow.at, TINY);
      }
      for (const arc of points.filter(({ command }) => command === 'A'))
        expect(arc.radius).to.be.within(0, Math.min(width, height) / 2);
    }),
  );
});
