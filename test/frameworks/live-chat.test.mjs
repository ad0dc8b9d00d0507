import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { install } from '../../scripts/install.mjs';
import { serve, unpackInto } from '../package/support.mjs';
import { useLiveChat } from '../support/live-chat.mjs';

const here = (path = '') => join(import.meta.dirname, path);

await install(here());
unpackInto(here());

const { default: vue } = await import('@vitejs/plugin-vue');

test('a Vue chat replies, deletes and mentions while messages arrive', async () => {
  const outDir = here('.cache/vue-chat');
  await build({
    root: here('vue-chat'),
    configFile: false,
    logLevel: 'error',
    plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('-') } } })],
    build: { outDir, emptyOutDir: true },
  });
  await useLiveChat(`${await serve(outDir)}/index.html`);
});
