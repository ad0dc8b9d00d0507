import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { run } from '../../scripts/run.mjs';
import { here } from './setup.mjs';

const NEXT = here('node_modules/next/dist/bin/next');
const optionsFor = (app) => ({
  cwd: here(app),
  env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
  stdio: 'pipe',
});

export const buildNext = (app) => run(process.execPath, [NEXT, 'build'], optionsFor(app));

/** Runs `next start` or `next dev` in an app's folder, and gives `use` its address. */
export async function withServer(app, command, use) {
  const server = spawn(process.execPath, [NEXT, command, '-H', '127.0.0.1', '-p', '0'], optionsFor(app));
  const exited = once(server, 'exit');
  try {
    const address = await new Promise((resolve, reject) => {
      let output = '';
      const read = (text) => {
        const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec((output += text)) ?? [];
        if (found && output.includes('Ready')) resolve(found);
      };
      for (const stream of [server.stdout, server.stderr]) stream.on('data', read);
      void exited.then(() => reject(new Error(`next ${command} ended: ${output}`)));
    });
    await use(address);
  } finally {
    // Asked politely, `next start` waits for the browser's idle sockets. `next dev` has a child to end.
    server.kill(command === 'start' ? 'SIGKILL' : 'SIGTERM');
    await exited;
  }
}
