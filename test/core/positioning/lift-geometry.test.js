import { expect } from '@open-wc/testing';
import { layOutLift } from '../../../src/core/positioning/lift-geometry.ts';
import { between, check, fc } from '../../support/random.js';

const box = (least) =>
  fc.record({
    x: between(-300, 900),
    y: between(-300, 900),
    width: between(least, 900),
    height: between(least, 900),
  });
const panel = fc.record({
  width: between(0, 400),
  height: between(0, 300),
  align: fc.constantFrom(0, 0.5, 1),
});
const inputs = fc.record({
  child: box(1),
  view: box(200),
  top: panel,
  bottom: panel,
  scaleToFit: fc.boolean(),
});
const forAll = (assert) => () =>
  check(
    fc.property(inputs, (input) => void assert(layOutLift(input), input)),
    2000,
  );

const TINY = 1e-6;
const isInside = (inner, outer) =>
  inner.x >= outer.x - TINY &&
  inner.y >= outer.y - TINY &&
  inner.x + inner.width <= outer.x + outer.width + TINY &&
  inner.y + inner.height <= outer.y + outer.height + TINY;

describe('lift geometry', () => {
  it(
    'keeps everything inside the view whenever that is possible',
    forAll((layout, { child, view, top, bottom, scaleToFit }) => {
      const least = scaleToFit ? 0.1 : 1;
      const fits =
        Math.max(child.width * least, top.width, bottom.width) <= view.width &&
        child.height * least + top.height + bottom.height <= view.height;
      if (fits)
        for (const name of ['child', 'top', 'bottom']) expect(isInside(layout[name], view), name).to.be.true;
    }),
  );

  it(
    'never overlaps, and can scroll to whatever does not fit',
    forAll(({ child, top, bottom, overflow }, { view }) => {
      expect(top.y + top.height).to.be.closeTo(child.y, TINY);
      expect(bottom.y).to.be.closeTo(child.y + child.height, TINY);
      expect(top.y).to.be.at.least(view.y - TINY);
      expect(bottom.y + bottom.height - overflow).to.be.at.most(view.y + view.height + TINY);
    }),
  );

  it(
    'moves the child no further than it must',
    forAll((layout, { child, view, top, bottom }) => {
      if (layout.scale < 1 || layout.overflow || child.width > view.width) return;
      const column = { ...layout.child, y: layout.top.y, height: top.height + child.height + bottom.height };
      for (const axis of ['x', 'y']) {
        const back = Math.sign(child[axis] - layout.child[axis]) / 100;
        if (back) expect(isInside({ ...column, [axis]: column[axis] + back }, view), axis).to.be.false;
      }
    }),
  );

  it(
    'scales uniformly, only when asked, and never up',
    forAll((layout, { child, scaleToFit }) => {
      expect(layout.scale).to.be.within(scaleToFit ? 0 : 1, 1);
      expect(layout.child.width / child.width).to.be.closeTo(layout.child.height / child.height, TINY);
    }),
  );
});
