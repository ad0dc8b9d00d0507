import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { root } from '../../scripts/run.mjs';
import { openEach, serve, temporaryFolder, visit } from './support.mjs';

const outDir = temporaryFolder();
await build({ configFile: join(root, 'vite.config.ts'), logLevel: 'error', build: { outDir } });
const address = await serve(outDir);

function prepareAxe() {
  window.findings = new Set();
  window.look = async () => {
    const { violations } = await window.axe.run();
    for (const { id, nodes } of violations)
      window.findings.add(`${id}: ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`);
  };
}

for (const file of readdirSync(join(root, 'demo')).filter((name) => name.endsWith('.html'))) {
  for (const [scheme, width] of [
    ['light', 1100],
    ['dark', 380],
  ]) {
    test(`${file}, ${scheme} and ${width} px wide, opens its overlays with no error and no axe finding`, () =>
      visit(
        `${address}/${file}`,
        async (page) => {
          await page.addScriptTag({ path: join(root, 'node_modules/axe-core/axe.min.js') });
          await page.evaluate(prepareAxe);
          await page.evaluate(() => window.look());
          assert.deepEqual(await page.evaluate(openEach, 'look'), []);
          for (const button of await page.$$('#insert,[data-variant=error],#discard')) await button.click();
          await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
          assert.deepEqual(await page.evaluate(() => [...window.findings]), []);
          assert.ok(
            await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
            'It scrolls sideways',
          );
        },
        async (page) => {
          await page.setViewport({ width, height: 800 });
          await page.emulateMediaFeatures([
            { name: 'prefers-color-scheme', value: scheme },
            { name: 'prefers-reduced-motion', value: 'reduce' },
          ]);
        },
      ));
  }
}
