import { existsSync, readFileSync } from 'node:fs';
import { inProject, npm } from './project.mjs';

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
  // The build imports what has just been installed.
  await import('../build.mjs');
}
