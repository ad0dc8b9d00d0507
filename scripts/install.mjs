import { existsSync, readFileSync } from 'node:fs';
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

/** npm writes its own record of `node_modules` only once an install has finished. */
function isInstalled(folder) {
  const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});
  const present = packagesIn(join(folder, 'node_modules/.package-lock.json'));
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || optional || present[path]?.version === version,
  );
}

/** Installs a folder's locked dependencies, unless they are there. */
export async function install(folder = root) {
  if (isInstalled(folder)) return;
  console.log(`Installing dependencies in ${folder}`);
  await download('npm', ['ci', '--ignore-scripts', '--include=dev', ...NPM_FLAGS], { cwd: folder });
}

if (process.argv[1] === import.meta.filename) await install();
