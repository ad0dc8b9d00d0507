import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../../scripts/run.mjs';

export const kilobytes = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

export const cdnSize = () => kilobytes(readFileSync(join(root, 'dist/cdn/smart-overlay-elements.js')));

/** Bundles and minifies some source with all that it imports. */
export async function bundle(contents, resolveDir = root) {
  const options = {
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    legalComments: 'none',
  };
  const { outputFiles, metafile, warnings } = await build({
    ...options,
    stdin: { contents, resolveDir },
    logLevel: 'error',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const modules = Object.keys(inputs).filter((name) => inputs[name].bytesInOutput);
  return { code: outputFiles[0].text, size: kilobytes(outputFiles[0].contents), modules, warnings };
}
