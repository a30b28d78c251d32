import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { inProject } from './project.mjs';

const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
const MEMBER = /(?:^|[{;] )\s*(?:(?:private|readonly|get|set|var) )*\*?(\w+)\??(?:[:(<]| =)/gm;

/**
 * Members of our own that some other declaration has too, and that the source never uses on anything but its own shapes.
 * test/long/private-names.test.mjs has the type checker confirm that.
 */
export const SHARED_NAMES = (
  'box button change cut depth effect element end entry finish first focused frame given hiddenWords host items kind label less limit ' +
  'limits lines links marker middle more node offset play root run settings shape show signature snap start state tag ' +
  'text timer twin write'
).split(' ');

/**
 * A pattern of the property names that the minifier may shorten: the members of the source's own interfaces and classes.
 * A name is left alone if the source has it in quotes, or if any other declaration has it: the language's, the DOM's,
 * jQuery's or our public ones. So give a shape that others read or write as a `type`, not an `interface`.
 */
export function privateNames() {
  const tsc = [inProject('node_modules/typescript/bin/tsc'), '--listFilesOnly'];
  const files = execFileSync(process.execPath, tsc, { cwd: inProject(), encoding: 'utf8' }).trim().split(/\r?\n/);
  const textOf = (isOwn) =>
    files
      .filter((file) => resolve(file).startsWith(inProject('src')) === isOwn)
      .map((file) => readFileSync(file, 'utf8').replaceAll('\r', ''))
      .join('\n');
  const source = textOf(true);
  const shapes = namesIn(source, /^((?:export )?type .*)/gm).join('\n');
  const taken = new Set([...namesIn(textOf(false) + shapes, MEMBER), ...namesIn(source, /'(\w+)'/g)]);
  const declared = namesIn(source, /^(?:export )?(?:interface|class) [^]*?\{\n([^]*?)^\}/gm);
  const own = declared.flatMap((body) => namesIn(body.replace(/^ {4}(?!private).*/gm, ''), MEMBER));
  return new RegExp(
    `^(${[...new Set(own)]
      .filter((name) => !taken.has(name))
      .concat(SHARED_NAMES)
      .join('|')})$`,
  );
}
