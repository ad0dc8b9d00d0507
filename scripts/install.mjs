import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { download, root } from './run.mjs';

/** What has been fetched stays in npm's cache, so each new attempt has less to do. */
export const NPM_FLAGS = [
  '--prefer-offline',
  '--no-audit',
  '--no-fund',
  '--fetch-retries=4',
  '--fetch-retry-mintimeout=1000',
  '--fetch-retry-maxtimeout=8000',
  '--fetch-timeout=60000',
];

/** Installs a folder's locked dependencies, unless they are there. */
export async function install(folder = root) {
  const stamp = join(folder, 'node_modules/.installed');
  const lock = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  console.log(`Installing dependencies in ${folder}`);
  await download('npm', ['ci', '--ignore-scripts', '--include=dev', ...NPM_FLAGS], { cwd: folder });
  writeFileSync(stamp, lock);
}

if (process.argv[1] === import.meta.filename) await install();
