import { build } from 'esbuild';

/** Serves each test file as one bundle. Fetching its hundreds of modules would take longer than many files' tests. */
export function bundlePlugin() {
  const bundles = new Map();
  const bundle = async (path) => {
    const { outputFiles } = await build({
      entryPoints: [`.${path}`],
      outfile: `.${path}`,
      allowOverwrite: true,
      write: false,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      sourcemap: 'inline',
      sourcesContent: false,
      external: ['/__web-dev-server__*'],
    });
    return outputFiles[0].text;
  };
  return {
    name: 'bundle',
    serve({ path }) {
      if (!path.endsWith('.test.js')) return;
      if (!bundles.has(path)) bundles.set(path, bundle(path));
      return bundles.get(path);
    },
  };
}
