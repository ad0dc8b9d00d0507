import { expect } from '@open-wc/testing';
import { curveOf } from '../../../src/base/motion/curves.ts';
import { springAt } from '../../../src/base/motion/spring.ts';
import { between, check, fc } from '../../support/random.js';

/** Small steps of Newton's law, with no knowledge of the closed form. */
function integrate({ stiffness, damping, mass }, seconds) {
  const step = 2e-5;
  let [position, velocity] = [0, 0];
  for (let count = Math.round(seconds / step); count > 0; count--) {
    velocity += ((stiffness * (1 - position) - damping * velocity) / mass) * step;
    position += velocity * step;
  }
  return position;
}

/** The progress that the browser itself gives a curve at a fraction of its time. */
function progress(name, fraction) {
  const animation = new Animation(
    new KeyframeEffect(null, null, { easing: curveOf(name).easing, duration: 1000, fill: 'both' }),
  );
  animation.currentTime = fraction * 1000;
  return animation.effect.getComputedTiming().progress;
}

const peak = (name) => Math.max(...Array.from({ length: 200 }, (_, step) => progress(name, step / 200)));

describe('springs', () => {
  it('agree with numerical integration, underdamped, critical and overdamped', () => {
    const regimes = fc.oneof(fc.constant(1), between(0.125, 3));
    check(
      fc.property(
        between(20, 900),
        regimes,
        between(0.5, 4),
        between(0, 1),
        (stiffness, ratio, mass, seconds) => {
          const spring = { stiffness, mass, damping: 2 * ratio * Math.sqrt(stiffness * mass) };
          expect(springAt(spring, seconds)).to.be.closeTo(integrate(spring, seconds), 0.002);
        },
      ),
    );
  });

  for (const [name, stiffness, damping] of [
    ['gentle', 100, 15],
    ['quick', 300, 20],
    ['bouncy', 600, 15],
    ['slow', 80, 20],
  ]) {
    it(`${name} runs in the browser as ${stiffness}/${damping}`, () => {
      for (const fraction of [0.05, 0.2, 0.5, 0.9]) {
        const seconds = (curveOf(name).duration * fraction) / 1000;
        expect(progress(name, fraction)).to.be.closeTo(
          integrate({ stiffness, damping, mass: 1 }, seconds),
          0.01,
        );
      }
    });
  }
});

describe('curves', () => {
  it('start at 0 and end exactly at 1', () => {
    for (const name of ['bouncy', 'slow', 'spring(50, 2, 3)', 'elastic-out', 'bounce-out']) {
      expect([progress(name, 0), progress(name, 1)], name).to.eql([0, 1]);
    }
  });

  it('overshoot only where they should', () => {
    for (const name of ['bouncy', 'elastic-out', 'ease-in-out-back'])
      expect(peak(name), name).to.be.above(1.05);
    for (const name of ['slow', 'bounce-out']) expect(peak(name), name).to.be.at.most(1);
  });
});
