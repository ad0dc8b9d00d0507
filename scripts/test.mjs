// npm test [-- --all | --long | --browsers=firefox,webkit] [--seed=N] [--steps=N] [--lag=MS] [files or folders]
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { run as runInNode } from 'node:test';
import { spec } from 'node:test/reporters';
import { parseArgs } from 'node:util';
import { FOLDERS, isSlow } from '../test/runner/suites.mjs';
import { BROWSER_NAMES, ensureBrowsers } from './browsers.mjs';
import { install } from './install.mjs';
import { root, run } from './run.mjs';

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    long: { type: 'boolean' },
    browsers: { type: 'string' },
    seed: { type: 'string' },
    lag: { type: 'string' },
    steps: { type: 'string' },
  },
});
const isWhole = values.all || values.long;
const browsers = values.browsers?.split(',') ?? (isWhole ? BROWSER_NAMES : ['chromium']);
const totals = { passed: 0, failures: [] };
const { seed = '', lag = '', steps = '' } = values;
Object.assign(process.env, { BROWSERS: browsers.join(), SEED: seed, LAG: lag, STEPS: steps });
Object.assign(process.env, { ALL: values.all ? '1' : '', LONG: values.long ? '1' : '' });

function testInBrowsers(paths) {
  const results = join(root, `.cache/results-${process.pid}.json`);
  const env = { ...process.env, FILES: paths.join(), RESULTS: results };
  let crashed = false;
  try {
    run(process.execPath, ['node_modules/@web/test-runner/dist/bin.js'], { env });
  } catch {
    crashed = true;
  }
  const { passed = 0, failures = [] } = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')) : {};
  rmSync(results, { force: true });
  totals.passed += passed;
  totals.failures.push(...(crashed && !failures.length ? ['the browser test runner crashed'] : failures));
}

/** Bounds that are known to be missed. Every run names them. */
const missed = [];

async function testOneByOne(paths) {
  const stream = runInNode({ files: paths.map((path) => join(root, path)), concurrency: 1 });
  stream.on('test:pass', ({ details, skip }) => (totals.passed += Number(details.type !== 'suite' && !skip)));
  stream.on('test:fail', ({ name, todo, details: { error } }) => {
    if (todo) missed.push(`${name}: ${error.message}, since ${todo}`);
    else if (error.failureType !== 'subtestsFailed') totals.failures.push(`${name}: ${error.message}`);
  });
  console.log(await text(stream.compose(new spec())));
}

/** Two folders at a time. The files in one share its packages. */
async function testInNode(paths) {
  run(process.execPath, ['scripts/build.mjs']);
  const waiting = [...new Set(paths.map((path) => dirname(path)))];
  const lane = async () => {
    while (waiting.length) {
      const folder = waiting.shift();
      console.log(`Testing ${folder}`);
      await testOneByOne(paths.filter((path) => dirname(path) === folder));
    }
  };
  await Promise.all([lane(), lane()]);
}

await install();
await ensureBrowsers([...new Set(['chromium', ...browsers])]);

/** A file, or the test files in a folder. */
function testsIn(path) {
  if (!existsSync(join(root, path))) throw new Error(`There is no test file or folder ${path}.`);
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter((entry) =>
      entry.isDirectory() ? entry.name !== 'node_modules' : /\.test\.m?js$/.test(entry.name),
    )
    .flatMap(({ name }) => testsIn(`${path}/${name}`));
}

const named = (files.length ? files : FOLDERS).flatMap(testsIn);
const paths = files.length || isWhole ? named : named.filter((path) => !isSlow(path));
const nodeTests = paths.filter((path) => path.endsWith('.mjs'));
const browserTests = paths.filter((path) => path.endsWith('.js'));

if (browserTests.length) testInBrowsers(browserTests);
if (nodeTests.length) await testInNode(nodeTests);
// Repeated here, where the end of a long log shows them.
for (const miss of missed) console.log(`Missed: ${miss}`);
for (const failure of totals.failures) console.log(`✖ ${failure.slice(0, 600)}`);
console.log(`${totals.passed} passed, ${totals.failures.length} failed`);
process.exitCode = totals.failures.length || !totals.passed ? 1 : 0;
