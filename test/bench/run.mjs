// npm run bench [-- rounds [subject pattern]]
import { cpus } from 'node:os';
import { ensureBrowsers, launchChromium } from '../../scripts/browsers.mjs';
import { install } from '../../scripts/install.mjs';
import { root, run } from '../../scripts/run.mjs';
import { COUNTS, measureData, VIRTUAL } from './data.mjs';
import { CHATS, measureLift } from './lifts.mjs';
import { measureList, OPERATIONS, SIZES } from './lists.mjs';
import { measure } from './measure.mjs';
import { measureOpening, OPENINGS } from './openings.mjs';
import { SCENARIOS } from './scenarios.mjs';
import { SUBJECTS } from './subjects.mjs';
import { COMBOBOXES, measureTyping } from './typing.mjs';

await install();
await install(import.meta.dirname);
await ensureBrowsers(['chromium']);
run(process.execPath, ['scripts/build.mjs']);
const { bundle, cdnSize } = await import('../package/sizes.mjs');
const { build } = await import('esbuild');

async function stylesheet(paths = []) {
  const contents = paths.map((path) => `@import './node_modules/${path}';`).join('');
  const stdin = { contents, loader: 'css', resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, logLevel: 'error' });
  // Web fonts would be fetched.
  return outputFiles[0].text.replace(/@import[^;]*https?:[^\n]*/g, '');
}

const bundleFor = (source) => bundle(source, source.includes('smart-overlay') ? root : import.meta.dirname);

const [rounds = 7, pattern = ''] = process.argv.slice(2);
const rows = [];
for (const [name, subject] of Object.entries(SUBJECTS).filter(([key]) => key.match(pattern))) {
  const { code, size } = await bundleFor(subject.source);
  for (const count of subject.scales || !subject.source ? [1000, 10_000] : [1000]) {
    rows.push({
      name: count > 1000 ? `${name}, 10,000` : name,
      subject: { ...subject, code, css: await stylesheet(subject.styles) },
      size,
      count,
      runs: [],
    });
  }
}

const browser = await launchChromium();
const { code: everything } = await bundle(`import 'smart-overlay-elements'`);
const scenarios = Object.entries(SCENARIOS)
  .filter(([name]) => name.match(pattern))
  .map(([name, time]) => ({ name, time, runs: [] }));
const openings = [];
for (const [library, { styles, ...kinds }] of Object.entries(OPENINGS)) {
  for (const [kind, [source, markup]] of Object.entries(kinds)) {
    if (!`opening ${kind} ${library}`.match(pattern)) continue;
    const { code } = await bundleFor(source);
    openings.push({
      name: `${kind}, ${library}`,
      kind,
      code,
      markup,
      css: await stylesheet(styles),
      runs: [],
    });
  }
}
openings.sort((a, b) => a.kind.localeCompare(b.kind));
const lifts = [1000, 10_000]
  .flatMap((count) =>
    ['Hold', 'Right click'].flatMap((input) => Object.keys(CHATS).map((form) => ({ count, input, form }))),
  )
  .filter(({ count, form }) => count === 1000 || form !== 'wrapped')
  .map((lift) => ({
    ...lift,
    name: `${lift.input}, ${lift.count}, ${lift.form}`,
    code: everything,
    runs: [],
  }))
  .filter(({ name }) => `lift ${name}`.match(pattern));
const comboboxes = [];
for (const [name, [source, markup]] of Object.entries(COMBOBOXES)) {
  if (`typing ${name}`.match(pattern))
    comboboxes.push({ name, ...(await bundleFor(source)), markup, runs: [] });
}
const virtual = [];
for (const [name, [source, markup]] of Object.entries(VIRTUAL)) {
  if (!`data ${name}`.match(pattern)) continue;
  const { code } = await bundleFor(source);
  for (const count of COUNTS) virtual.push({ name: `${name}, ${count}`, code, markup, count, runs: [] });
}
const selects = 'select'.match(pattern) ? SIZES.map((count) => ({ count, code: everything, runs: [] })) : [];
// Interleaved, so that a slow spell of the machine falls on every subject alike.
for (let round = 0; round < rounds; round++) {
  for (const { subject, count, runs } of rows) runs.push(await measure(browser, subject, count));
  for (const opening of openings) opening.runs.push(await measureOpening(browser, opening));
  for (const lift of lifts) lift.runs.push(await measureLift(browser, lift));
  for (const combobox of comboboxes) combobox.runs.push(await measureTyping(browser, combobox));
  for (const one of virtual) one.runs.push(await measureData(browser, one));
  for (const select of selects) select.runs.push(await measureList(browser, select));
  for (const { time, runs } of scenarios) runs.push({ ms: await time(browser, everything) });
}

const median = (runs, key) => runs.map((result) => result[key]).sort((a, b) => a - b)[runs.length >> 1];
console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${rounds}\n`);
console.log(
  '| Subject | kB | mount ms per 1,000 | heap B each | listeners each | open ms | of it style and layout | idle script ms | scroll step ms |',
);
console.log(`|${' --- |'.repeat(9)}`);
for (const { name, size, count, runs } of rows) {
  const cell = (key, digits, scale = 1) =>
    runs[0][key] === undefined ? '' : (median(runs, key) * scale).toFixed(digits);
  const cells = [
    cell('mount', 0, 1000 / count),
    cell('heap', 0),
    cell('listeners', 1),
    cell('open', 0),
    cell('openLayout', 0),
    cell('idle', 1),
    cell('scroll', 1),
  ];
  console.log(`| ${[name, size.toFixed(1), ...cells].join(' | ')} |`);
}
console.log(`\nThe CDN script: ${cdnSize().toFixed(1)} kB`);

/** `columns` has a heading for each key of a run. */
function printTable(title, subjects, columns) {
  const line = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  line([title, ...Object.values(columns)]);
  line([title, ...Object.keys(columns)].map(() => '---'));
  for (const { name, runs } of subjects)
    line([
      name,
      ...Object.keys(columns).map((key) => median(runs, key)?.toFixed(key === 'ms' ? 1 : 0) ?? ''),
    ]);
}

printTable('First opening', openings, { first: 'first frame ms', all: 'all work to open and close ms' });
printTable('Lift', lifts, { first: 'first frame ms', picture: 'row’s picture ms', overrun: 'overrun ms' });
printTable('A key among 2,000 options', comboboxes, { narrow: 'a letter ms', widen: 'Backspace ms' });
printTable('Options as data', virtual, {
  open: 'open ms',
  first: 'first letter ms',
  narrow: 'a later letter ms',
  widen: 'Backspace ms',
});
const operations = Object.entries(selects.length ? OPERATIONS : {}).map(([key, name]) => {
  const [few, many] = selects.map(({ runs }) => median(runs, key));
  return { name, runs: [{ ms: few, many, ratio: many / few }] };
});
printTable('A select', operations, { ms: '500 options ms', many: '5,000 options ms', ratio: 'times' });
printTable('Work', scenarios, { ms: 'ms' });
await browser.close();
