import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Starts an X display of our own, whose pixels can be read. */
export async function openDisplay() {
  const folder = mkdtempSync(join(tmpdir(), 'display-'));
  const args = [
    '-displayfd',
    '1',
    '-nolisten',
    'tcp',
    '-noreset',
    '-fbdir',
    folder,
    '-screen',
    '0',
    '1280x1024x24',
  ];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const close = () => {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  };
  process.once('exit', close);
  const [number] = await once(server.stdout, 'data');

  /** What is on the screen now. The file is an X window dump: a header, a colour table, and rows of BGRX. */
  function capture() {
    const dump = readFileSync(join(folder, 'Xvfb_screen0'));
    const [header, width, height, stride, colours] = [0, 16, 20, 48, 76].map((at) => dump.readUInt32BE(at));
    const pixel = (x, y) => {
      const at = header + colours * 12 + Math.round(y) * stride + Math.round(x) * 4;
      return [dump[at + 2], dump[at + 1], dump[at]];
    };
    return { width, height, pixel };
  }
  return { env: { ...process.env, DISPLAY: `:${parseInt(number)}`, NO_AT_BRIDGE: '1' }, capture, close };
}
