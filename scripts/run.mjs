import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const root = resolve(import.meta.dirname, '..');

/** Runs a command in view, and throws if it fails. */
export function run(command, args, options = {}) {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  const result = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    encoding: 'utf8',
    shell,
    ...options,
  });
  if (result.status === 0) return result.stdout;
  const output = `${result.stdout ?? ''}${result.stderr ?? ''}`;
  throw new Error(
    `${command} ${args.join(' ')} failed: ${result.error?.message ?? `exit ${result.status}`}\n${output}`,
  );
}

/** For downloads, which a dropped connection can break. */
export async function download(command, args, options) {
  for (let attempt = 1; ; attempt++) {
    try {
      return run(command, args, options);
    } catch (error) {
      if (attempt === 5) throw error;
      console.warn(`${error.message.trim()}\nTrying again (${attempt + 1} of 5).`);
      await sleep(attempt * 3000);
    }
  }
}
