import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDisplay } from './display.mjs';

const KEYS = {
  Backspace: '\uE003',
  Delete: '\uE017',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F6: '\uE036',
  F10: '\uE03A',
};
const LAUNCH_TIMEOUT = 20_000;
const BUTTONS = { left: 0, middle: 1, right: 2 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Runs WebKitGTK's MiniBrowser on a display of its own, over classic WebDriver. */
export class WebKitLauncher {
  name = 'WebKit';
  type = 'webkit';
  concurrency = 1;
  #path;
  #env;
  #display;
  #process;
  #session;
  #active;
  #url;

  driver = {
    move: ({ x, y }) => this.#mouse({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }),
    down: ({ button }) => this.#mouse({ type: 'pointerDown', button: BUTTONS[button] }),
    up: ({ button }) => this.#mouse({ type: 'pointerUp', button: BUTTONS[button] }),
    keys: ({ strokes }) => {
      const actions = strokes.map(([action, key]) => ({
        type: action === 'up' ? 'keyUp' : 'keyDown',
        value: KEYS[key] ?? key,
      }));
      return this.#send('/actions', { actions: [{ type: 'key', id: 'keys', actions }] });
    },
    // WebKitWebDriver drops or confuses every button but the left, so the others come from the display.
    display: ({ args }) => void execFileSync('xdotool', args.map(String), { env: this.#env }),
    resize: async ({ width, height }) => {
      const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
      const [across, down] = await this.#send('/execute/sync', { script, args: [] });
      await this.#send('/window/rect', { x: 0, y: 0, width: width + across, height: height + down });
    },
    front: () => true,
  };

  /** `env` names a display to use in place of one of its own. */
  constructor(path, env) {
    this.#path = path;
    this.#env = env;
    process.once('exit', () => this.stop());
  }

  // Each file gets a new browser: a reused one can stop passing Escape on to its pages.
  async startSession(id, url) {
    this.#env ??= await this.#openDisplay();
    // About one launch in a hundred, WebKitWebDriver never connects to its browser. No test has run by then.
    for (let launches = 1; !(await this.#launch()); launches++) {
      if (launches === 4) throw new Error('WebKitWebDriver did not start a browser.');
    }
    this.#active = id;
    this.#url = url;
    await this.goto(url);
  }

  async stopSession() {
    this.#active = undefined;
    this.#quit();
    return {};
  }

  isActive(id) {
    return id === this.#active;
  }

  async getBrowserUrl() {
    return this.#url;
  }

  async stop() {
    this.#quit();
    this.#display?.close();
  }

  goto(url) {
    return this.#send('/url', { url });
  }

  evaluate(run, ...args) {
    return this.#send('/execute/sync', { script: `return (${run})(...arguments)`, args });
  }

  async #openDisplay() {
    this.#display = await openDisplay();
    // With no GPU, compositing in software only costs frames.
    return { ...this.#display.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  }

  /** Tells whether a browser came up in time. */
  async #launch() {
    this.#quit();
    const port = await freePort();
    const options = { env: this.#env, stdio: 'ignore', detached: true };
    this.#process = spawn(this.#path, [`--port=${port}`, '--host=127.0.0.1'], options);
    const base = `http://127.0.0.1:${port}`;
    const signal = AbortSignal.timeout(LAUNCH_TIMEOUT);
    try {
      while (!(await fetch(`${base}/status`, { signal }).catch(() => signal.throwIfAborted())))
        await sleep(50);
      const { sessionId } = await this.#send('', { capabilities: {} }, `${base}/session`, signal);
      this.#session = `${base}/session/${sessionId}`;
      return true;
    } catch (error) {
      console.warn(`WebKit did not start: ${error.message}`);
      return false;
    }
  }

  /** Ends the driver's process group, which holds the browser too. */
  #quit() {
    if (this.#process?.exitCode === null && !this.#process.signalCode)
      process.kill(-this.#process.pid, 'SIGKILL');
    this.#process = undefined;
  }

  #mouse(...actions) {
    const source = { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions };
    return this.#send('/actions', { actions: [source] });
  }

  async #send(path, body, base = this.#session, signal) {
    const response = await fetch(base + path, { method: 'POST', body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit ${path}: ${value.error} ${value.message}`);
    return value;
  }
}
