import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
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

/** Installs a folder's locked dependencies, unless they are all there. */
export function installMissing(folder = '') {
  const readJson = (...path) => JSON.parse(readFileSync(inProject(folder, ...path), 'utf8'));
  const { dependencies, devDependencies } = readJson('package.json');
  const isInstalled = ([name, wanted]) =>
    existsSync(inProject(folder, 'node_modules', name, 'package.json')) &&
    wanted.endsWith(readJson('node_modules', name, 'package.json').version);
  if (Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  npm(['ci', '--include=dev', '--ignore-scripts'], { cwd: inProject(folder), stdio: 'inherit' });
}

export async function installAndBuild() {
  installMissing();
  await import('../build.mjs');
}
