import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { inProject, npm } from '../../scripts/lib/project.mjs';

export const manifest = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));

/** A new project that has installed the packed package, and nothing else. */
export function createConsumer() {
  const folder = mkdtempSync(join(tmpdir(), 'expander-consumer-'));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  after(() => rmSync(folder, { recursive: true }));

  // Packed from a copy, since some versions of npm build even without scripts, and other tests are reading dist/.
  for (const path of manifest.files) cpSync(inProject(path), join(folder, 'source', path), { recursive: true });
  write('source/package.json', JSON.stringify({ ...manifest, scripts: {} }));
  write('package.json', '{}');
  npm(['pack', '--pack-destination', folder], { cwd: join(folder, 'source') });
  npm(['install', '--no-audit', `./jquery-expander-${manifest.version}.tgz`], { cwd: folder });

  /** Throws if TypeScript finds an error. */
  function compile(name, source, options) {
    write(name, source);
    const compilerOptions = { strict: true, noEmit: true, module: 'node16', jsx: 'react-jsx', types: [], ...options };
    write('tsconfig.json', JSON.stringify({ files: [name], compilerOptions }));
    execFileSync(process.execPath, [inProject('node_modules/typescript/bin/tsc'), '-p', folder], { encoding: 'utf8' });
  }
  const run = (source) =>
    execFileSync(process.execPath, ['--input-type=module', '-e', source], { cwd: folder, encoding: 'utf8' }).trim();
  return { folder, compile, run };
}
