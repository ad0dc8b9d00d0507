import { join } from 'node:path';
import { build } from 'esbuild';
import { install } from '../../scripts/install.mjs';
import { unpackInto } from '../package/support.mjs';

export const here = (path = '') => join(import.meta.dirname, path);

await install(here());
unpackInto(here());

/** A development build, in which React says what it finds wrong. */
export const bundleApp = (options) =>
  build({
    absWorkingDir: here(),
    bundle: true,
    jsx: 'automatic',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    ...options,
  });

export const settled = (page, selector, state) =>
  page.waitForFunction(
    (query, wanted) => document.querySelector(query)?.layer.state === wanted,
    { timeout: 15_000 },
    selector,
    state,
  );
