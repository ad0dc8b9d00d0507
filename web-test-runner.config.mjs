import { statSync } from 'node:fs';
import { chromeLauncher } from '@web/test-runner-chrome';
import { defaultReporter } from '@web/test-runner';
import { findBrowser, launchOptions } from './scripts/browsers.mjs';
import { bundlePlugin } from './test/runner/bundle-plugin.mjs';
import { countReporter } from './test/runner/count-reporter.mjs';
import { inputPlugin } from './test/runner/input-plugin.mjs';
import { isForBrowser } from './test/runner/suites.mjs';
import { WebKitLauncher } from './test/runner/webkit-launcher.mjs';

const { ALL, LONG, BROWSERS, FILES, SEED, STEPS, LAG, RESULTS } = process.env;

function launcherFor(name) {
  if (name === 'webkit') return new WebKitLauncher(findBrowser(name));
  const launcher = chromeLauncher({
    launchOptions: { ...launchOptions(name), ignoreDefaultArgs: ['--hide-scrollbars'] },
    concurrency: 1,
  });
  const stopSession = launcher.stopSession.bind(launcher);
  return Object.assign(launcher, {
    name,
    // Each file gets a new tab: one that has had two fingers on it takes no touches after it navigates.
    async stopSession(id) {
      const result = await stopSession(id);
      await launcher.inactivePages.pop()?.puppeteerPage.close();
      return result;
    },
  });
}

/** The tests mostly wait for frames, so this many browsers can share two cores. */
const LANES = 5;

const names = BROWSERS.split(',');
const files = FILES.split(',').sort((a, b) => statSync(b).size - statSync(a).size);
const groups = names.flatMap((name) => {
  const own = files.filter((file) => !ALL || isForBrowser(name, file));
  // A lane that has finished takes the next part, so none is left to run long on its own.
  const copies = names.length === 1 ? 4 : name === 'chromium-123' ? 1 : 3;
  return Array.from({ length: copies }, (_, copy) => ({
    name: `${name} ${copy}`,
    browsers: [launcherFor(name)],
    files: own.filter((_file, index) => index % copies === copy),
  }));
});

export default {
  groups: groups.filter((group) => group.files.length),
  hostname: '127.0.0.1',
  // Real focus belongs to one page at a time.
  concurrency: 1,
  concurrentBrowsers: LANES,
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000 + Number(STEPS || (LONG ? 5000 : 0)) * 1000,
  testFramework: { config: { timeout: 20_000 } },
  plugins: [bundlePlugin(), inputPlugin(Number(LAG))],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), countReporter(RESULTS)],
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en" data-seed="${SEED ?? ''}" data-steps="${STEPS ?? ''}" data-long="${LONG ?? ''}">
      <meta name="viewport" content="width=device-width" />
      <title>Test</title>
      <style>body { margin: 0; font: 16px/20px sans-serif }</style>
      <script type="module" src="${framework}"></script>
    </html>`,
};
