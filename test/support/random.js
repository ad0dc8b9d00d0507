import fc from 'fast-check';

export { fc };

/** `npm test -- --seed=N` tries other cases. */
export const seed = Number(document.documentElement.dataset.seed) || 20261;

export const check = (property, numRuns = 300) => fc.assert(property, { seed, numRuns });

export const between = (min, max) => fc.integer({ min: min * 8, max: max * 8 }).map((eighths) => eighths / 8);

const { steps, long } = document.documentElement.dataset;

/** How long a generated test runs: `--steps=N`, or else one length in CI and another in `npm run test:long`. */
export const lengthOf = (short, full) => Number(steps) || (long ? full : short);
