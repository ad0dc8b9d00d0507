// A desktop of our own, with its own display, bus and speech server, in which Orca reads one browser.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { CHROMIUM_FLAGS, ensureCommands, findBrowser } from '../../scripts/browsers.mjs';
import { openDisplay } from '../runner/display.mjs';

const COMMANDS = ['orca', 'dbus-daemon', 'speech-dispatcher', 'openbox', 'xkbcomp', 'Xvfb', 'xdotool'];
const PACKAGES =
  'orca at-spi2-core dbus-x11 speech-dispatcher speech-dispatcher-espeak-ng openbox x11-xkb-utils gsettings-desktop-schemas xvfb xdotool';
const BUS_LAUNCHERS = ['/usr/libexec/at-spi-bus-launcher', '/usr/lib/at-spi-bus-launcher'];

/** Orca has said all that it will once it has logged nothing for this long. */
const QUIET_MS = 900;

const FILES = {
  '.config/speech-dispatcher/speechd.conf': `AudioOutputMethod "alsa"\nAudioALSADevice "null"\nDisableAutoSpawn\nTimeout 0\n`,
  // The log is buffered otherwise.
  'orca/orca-customizations.py': `import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
`,
  'orca/user-settings.conf': JSON.stringify({
    general: { enableKeyEcho: false, sayAllOnLoad: false, pageSummaryOnLoad: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
};

const BROWSERS = {
  firefox: {
    browser: 'firefox',
    extraPrefsFirefox: { 'accessibility.force_disabled': -1, 'focusmanager.testmode': false },
  },
  chromium: { args: [...CHROMIUM_FLAGS, '--force-renderer-accessibility', '--window-size=1000,900'] },
};

async function waitFor(what, test) {
  for (const deadline = Date.now() + 30_000; !test(); await sleep(100)) {
    if (Date.now() > deadline) throw new Error(`${what} did not start.`);
  }
}

/** Starts Orca and a browser. Each action resolves to the phrases that Orca spoke in answer. */
export async function openReader(name) {
  await ensureCommands(COMMANDS, PACKAGES.split(' '));
  const display = await openDisplay();
  const home = mkdtempSync(join(tmpdir(), 'orca-'));
  const logFile = join(home, 'orca.log');
  const { PATH, DISPLAY } = display.env;
  const env = {
    PATH,
    DISPLAY,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
    GSETTINGS_BACKEND: 'memory',
  };
  for (const [path, text] of Object.entries({ ...FILES, 'orca.log': '' })) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }

  const children = [];
  const start = (command, ...args) => {
    children.push(spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] }));
    return children.at(-1).stdout.resume();
  };
  const stop = () => {
    for (const { pid, exitCode } of children.splice(0).reverse())
      if (exitCode === null) process.kill(-pid, 'SIGKILL');
  };
  process.once('exit', stop);

  const [bus] = await once(start('dbus-daemon', '--session', '--nofork', '--print-address'), 'data');
  env.DBUS_SESSION_BUS_ADDRESS = `${bus}`.trim();
  start('openbox');
  start(BUS_LAUNCHERS.find(existsSync), '--launch-immediately', '--a11y=1', '--screen-reader=1');
  start('speech-dispatcher', '--run-single');
  await waitFor('The speech server', () => existsSync(join(home, 'speech-dispatcher/speechd.sock')));
  start('orca', '--user-prefs', join(home, 'orca'), '--debug-file', logFile);
  const log = () => readFileSync(logFile, 'utf8');
  await waitFor('Orca, which must be the only one running,', () => log().includes('Screen reader on'));

  const browser = await launch({
    executablePath: findBrowser(name),
    headless: false,
    defaultViewport: null,
    env,
    ...BROWSERS[name],
  });
  const [page] = await browser.pages();

  async function hear(action) {
    const from = log().length;
    await action();
    for (let seen, length; (length = log().length) !== seen; seen = length) await sleep(QUIET_MS);
    return [
      ...log()
        .slice(from)
        .matchAll(/SPEECH OUTPUT: '(.*?)' *(?:voice=\w+)?(?:\{|None|$)/gm),
    ]
      .map(([, phrase]) => phrase.trim())
      .filter(Boolean);
  }

  const xdotool = (...args) => execFileSync('xdotool', args.map(String), { env });
  return {
    page,
    hear,
    /** Clicks the page's `#start`, which takes focus from the address bar too. */
    async enter() {
      const point = await page.$eval('#start', (start) => {
        const { x, y } = start.getBoundingClientRect();
        return [screenX + x + 20, screenY + outerHeight - innerHeight + y + 10];
      });
      await hear(() => xdotool('mousemove', ...point, 'click', 1, 'mousemove', 0, 0));
    },
    /** Keys have the names that X gives them: `Return`, `Down`, `shift+F10`. */
    press: (key) => hear(() => xdotool('key', key)),
    async close() {
      await browser.close();
      stop();
      display.close();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
