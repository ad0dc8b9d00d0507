import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { install } from '../../scripts/install.mjs';
import { run } from '../../scripts/run.mjs';
import { examplesIn, temporaryFolder, unpackInto } from '../package/support.mjs';

await install(import.meta.dirname);
unpackInto(import.meta.dirname);
writeFileSync(join(import.meta.dirname, 'recipe.spec.js'), examplesIn('docs/testing.md', 'js')[0]);

for (const environment of ['jsdom', 'happy-dom']) {
  test(`Vitest and Testing Library use every overlay under ${environment}`, () => {
    const warnings = join(temporaryFolder(), 'warnings.txt');
    writeFileSync(warnings, '');
    const args = [
      'vitest',
      'run',
      '.spec.js',
      '--root',
      '.',
      '--config',
      'vitest.config.js',
      '--environment',
      environment,
    ];
    const output = run('npx', args, {
      cwd: import.meta.dirname,
      stdio: 'pipe',
      env: { ...process.env, NO_COLOR: '1', NODE_OPTIONS: `--redirect-warnings=${warnings}` },
    });
    assert.match(output, /Test Files +5 passed/);
    assert.doesNotMatch(readFileSync(warnings, 'utf8'), /MaxListeners/);
  });
}
