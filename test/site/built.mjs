// The site as `npm run build:demo` writes it, served from a sub-path.
import { join } from 'node:path';
import { build } from 'vite';
import { root } from '../../scripts/run.mjs';
import { serve, temporaryFolder } from '../package/support.mjs';

const host = temporaryFolder();
export const outDir = join(host, 'some/path');
await build({ configFile: join(root, 'vite.config.ts'), logLevel: 'error', build: { outDir } });
export const address = `${await serve(host)}/some/path`;
