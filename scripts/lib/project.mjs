import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (...parts) => join(fileURLToPath(new URL('../..', import.meta.url)), ...parts);

/** Runs npm and returns what it printed, unless `stdio` says otherwise. Throws if it fails. */
export function npm(args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  const result = spawnSync('npm', args, {
    cwd: inProject(),
    encoding: 'utf8',
    shell: process.platform === 'win32',
    ...options,
  });
  if (result.status !== 0) throw new Error(`npm ${args.join(' ')} failed\n${result.error ?? result.stderr ?? ''}`);
  return result.stdout;
}
