import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inProject } from '../scripts/lib/project.mjs';

const FOLDER = 'node_modules/.cache/revision';

/** Builds the plugin as it was at a git revision, and returns its script's URL. */
export function buildRevision(revision) {
  // Under node_modules, esbuild would ignore its tsconfig.json and build something else.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'expander-revision-')));
  const input = execFileSync('git', ['archive', revision], { cwd: inProject(), maxBuffer: 1e8 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  symlinkSync(inProject('node_modules'), join(folder, 'node_modules'));
  execFileSync(process.execPath, [join(folder, 'scripts/build.mjs')]);
  cpSync(join(folder, 'dist'), inProject(FOLDER, 'dist'), { recursive: true });
  rmSync(folder, { recursive: true });
  return `/${FOLDER}/dist/jquery.expander.min.js`;
}
