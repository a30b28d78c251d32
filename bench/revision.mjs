import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../scripts/lib/project.mjs';

const FOLDER = 'node_modules/.cache/revision';

/** Builds the plugin as it was at a git revision, and returns its script's URL. */
export function buildRevision(revision) {
  const folder = inProject(FOLDER);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', revision], { cwd: inProject(), maxBuffer: 1e8 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  symlinkSync(inProject('node_modules'), join(folder, 'node_modules'));
  execFileSync(process.execPath, [join(folder, 'scripts/build.mjs')]);
  rmSync(join(folder, 'node_modules'));
  return `/${FOLDER}/dist/jquery.expander.min.js`;
}
