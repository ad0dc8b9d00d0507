import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { OLDEST_CHROMIUM, unpackOldestChromium } from './oldest-chromium.mjs';
import { download, root } from './run.mjs';

const { env } = process;
const isRoot = process.getuid?.() === 0;
const onWindows = (path) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].map((base) => `${base}\\${path}`);

const BROWSERS = {
  chromium: {
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
      ...onWindows('Google\\Chrome\\Application\\chrome.exe'),
      ...onWindows('Microsoft\\Edge\\Application\\msedge.exe'),
    ],
    packages: ['chromium'],
    downloadAs: 'chrome',
  },
  'chromium-123': { variable: 'CHROME_123_PATH', commands: [], places: [OLDEST_CHROMIUM] },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...onWindows('Mozilla Firefox\\firefox.exe'),
    ],
    packages: ['firefox-esr'],
    downloadAs: 'firefox',
  },
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    helpers: ['Xvfb', 'xdotool'],
    packages: ['webkit2gtk-driver', 'xvfb', 'xdotool'],
  },
};

const FONTS = ['fonts-dejavu-core', 'fonts-noto-color-emoji'];

export const BROWSER_NAMES = Object.keys(BROWSERS);

/** Chromium starts quietly, and without its sandbox only where it cannot have one. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  // Headless Chromium otherwise reports that it has no mouse.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  ...(isRoot ? ['--no-sandbox'] : []),
];

function onPath(command) {
  return (env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

export function findBrowser(name) {
  const { variable, commands, places = [], helpers = [] } = BROWSERS[name];
  if (env[variable] && !existsSync(env[variable]))
    throw new Error(`${variable} names no file: ${env[variable]}`);
  if (!helpers.every(onPath)) return undefined;
  return env[variable] || commands.map(onPath).find(Boolean) || places.find(existsSync);
}

const canInstallPackages = () =>
  isRoot && existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

async function installPackages(missing, packages) {
  console.log(`No ${missing.join(' or ')} found. Installing Debian's packages: ${packages.join(' ')}`);
  const options = {
    env: { ...env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  };
  const apt = 'apt-get -qq -o Acquire::Retries=5';
  await download(
    'sh',
    ['-c', `${apt} update && ${apt} install -y --no-install-recommends ${packages.join(' ')}`],
    options,
  );
}

async function downloadBrowser(name) {
  const { downloadAs: browser, packages, variable } = BROWSERS[name];
  if (!browser) throw new Error(`Testing in ${name} needs Linux with these packages: ${packages.join(' ')}`);
  const cacheDir = join(root, '.cache/browsers');
  const tools = await import('@puppeteer/browsers');
  let found = (await tools.getInstalledBrowsers({ cacheDir })).find((entry) => entry.browser === browser);
  if (!found) {
    console.log(`No ${name} found. Downloading one into ${cacheDir}`);
    const buildId = await tools.resolveBuildId(browser, tools.detectBrowserPlatform(), 'stable');
    found = await tools.install({ browser, buildId, cacheDir });
  }
  env[variable] = found.executablePath;
}

/** After this, `findBrowser` finds each of them, in child processes too. */
export async function ensureBrowsers(names) {
  const unknown = names.find((name) => !BROWSERS[name]);
  if (unknown) throw new Error(`Unknown browser "${unknown}": expected ${BROWSER_NAMES.join(', ')}.`);
  if (names.includes('chromium-123') && !findBrowser('chromium-123')) await unpackOldestChromium();
  const missing = names.filter((name) => !findBrowser(name));
  if (!missing.length) return;
  const packages = missing.flatMap((name) => BROWSERS[name].packages);
  if (canInstallPackages()) await installPackages(missing, [...packages, ...FONTS]);
  else for (const name of missing) await downloadBrowser(name);
}

/** After this, each of the commands is on `PATH`. */
export async function ensureCommands(commands, packages) {
  const missing = commands.filter((command) => !onPath(command));
  if (!missing.length) return;
  if (canInstallPackages()) return installPackages(missing, packages);
  throw new Error(`No ${missing.join(' or ')} found. This needs Linux with: ${packages.join(' ')}`);
}

const FIREFOX_PREFERENCES = { 'ui.primaryPointerCapabilities': 6, 'dom.w3c_touch_events.enabled': 1 };

/** What Puppeteer needs to start any of them but WebKit. */
export function launchOptions(name) {
  const executablePath = findBrowser(name);
  if (name === 'firefox')
    return { executablePath, browser: name, args: [], extraPrefsFirefox: FIREFOX_PREFERENCES };
  return { executablePath, args: CHROMIUM_FLAGS, headless: name === 'chromium' || 'shell' };
}

export async function launchChromium(options = {}) {
  const { launch } = await import('puppeteer-core');
  return launch({ ...launchOptions('chromium'), ...options });
}
