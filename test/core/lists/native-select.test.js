import { expect } from '../../support/page.js';
import { fc, lengthOf, seed } from '../../support/random.js';
import { TwinSelects } from '../../support/twin-selects.js';

const STEPS_EACH = 50;
/** What a person does comes more often. */
const NAMES = [
  ...Object.keys(new TwinSelects().steps),
  'click',
  'click',
  'key',
  'key',
  'letter',
  'add',
  'value',
];

const step = fc.noBias(fc.tuple(fc.constantFrom(...NAMES), fc.nat(0xffff)));
const steps = fc.sample(step, { seed, numRuns: lengthOf(150, 5000) });

describe('a select beside a native one', () => {
  for (let start = 0; start < steps.length; start += STEPS_EACH) {
    it(`has the same value, label, form data, validity and events, from step ${start} of seed ${seed}`, async () => {
      const twins = await TwinSelects.create();
      const played = [];
      for (const [name, number] of steps.slice(start, start + STEPS_EACH)) {
        played.push(`${name} ${number}`);
        const [ours, native] = await twins.play(name, number);
        expect(ours, `After ${played.join(', ')} on ${twins.select.outerHTML}`).to.eql(native);
      }
    }).timeout(120_000);
  }
});
