// The oldest Chromium that the library supports, as the npm package @sparticuz/chromium carries it.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { NPM_FLAGS } from './install.mjs';
import { download, root, run } from './run.mjs';

const VERSION = '123.0.1';
const folder = join(root, '.cache/chromium-123');

export const OLDEST_CHROMIUM = join(folder, 'chromium');

export async function unpackOldestChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('Chromium 123 comes for Linux on x64 alone. Elsewhere, set CHROME_123_PATH.');
  console.log(`No Chromium 123 found. Unpacking one into ${folder}`);
  mkdirSync(folder, { recursive: true });
  const options = { cwd: folder, stdio: 'pipe' };
  const unpacked = (name) => brotliDecompressSync(readFileSync(join(folder, `package/bin/${name}.br`)));
  await download('npm', ['pack', `@sparticuz/chromium@${VERSION}`, ...NPM_FLAGS], options);
  run('tar', ['-xzf', `sparticuz-chromium-${VERSION}.tgz`], options);
  writeFileSync(join(folder, 'swiftshader.tar'), unpacked('swiftshader.tar'));
  run('tar', ['-xf', 'swiftshader.tar'], options);
  // Named last, so that a run that is cut short leaves no browser to find.
  writeFileSync(`${OLDEST_CHROMIUM}.part`, unpacked('chromium'), { mode: 0o755 });
  renameSync(`${OLDEST_CHROMIUM}.part`, OLDEST_CHROMIUM);
}
