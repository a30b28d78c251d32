import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { SHARED_NAMES } from '../../scripts/lib/private-names.mjs';
import { inProject } from '../../scripts/lib/project.mjs';

/** The type errors of the source when these names are changed throughout, as the minifier does, outside quotes. */
function errorsAfterRenaming(names) {
  const folder = inProject('node_modules/.cache/renamed');
  // A string is left alone, unless it names a member in a type.
  const string = String.raw`(?<!(?:Pick|Record)<[^,>]*(?:, [^>]*)?|[A-Z]\w+\[)'[^'\n]*'`;
  const pattern = new RegExp(String.raw`${string}|\b(${names.join('|')})\b(?!-\$)`, 'g');
  rmSync(folder, { recursive: true, force: true });
  for (const path of ['src', 'types', 'package.json', 'tsconfig.json'])
    cpSync(inProject(path), join(folder, path), { recursive: true });
  for (const file of readdirSync(join(folder, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const path = join(folder, 'src', file);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(pattern, (match, name) => (name ? `${name}_` : match)),
    );
  }
  return spawnSync(process.execPath, [inProject('node_modules/typescript/bin/tsc'), '-p', folder], { encoding: 'utf8' })
    .stdout;
}

void test('no name that the minifier shortens is used on a built-in, jQuery or public type', () => {
  assert.equal(errorsAfterRenaming(SHARED_NAMES), '');
  assert.match(errorsAfterRenaming(['key']), /KeyboardEvent/);
});
