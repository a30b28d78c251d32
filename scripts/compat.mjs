// Fails if a built file has syntax, or names a built-in, that one of the oldest supported browsers lacks.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from 'acorn';
import { inProject } from './lib/project.mjs';

const OLDEST = { safari: 14.1, chrome: 85, firefox: 79 };
const OLDEST_FOR_ELEMENT = { safari: 17.4, chrome: 125, firefox: 126 };
const FILES = {
  'jquery.expander.js': OLDEST,
  'jquery.expander.disclosure.js': OLDEST,
  'core.js': OLDEST,
  'read-more.js': OLDEST_FOR_ELEMENT,
};
/** The code asks for these before it uses them. test/page/hosts.test.mjs runs without them. */
const ASKED_FOR = ['Segmenter', 'segment', 'containing', 'moveBefore'];
/** Names of our own, jQuery's, and old CSS properties, that something new has too. */
const OUR_OWN = ['show', 'queue', 'minHeight', 'maxHeight', 'marginBottom', 'fontFamily'];
/** Each shares its name with an old built-in of another kind, and so would pass. */
const NEW_ON_SOME = ['at', 'replaceChildren', 'hasOwn', 'groupBy', 'any', 'union', 'intersection', 'difference'];

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

function isOldEnough({ support }, oldest) {
  return Object.entries(oldest).every(([browser, version]) =>
    [support[browser]]
      .flat()
      .some(
        (entry) => !entry.flags && !entry.prefix && parseFloat(String(entry.version_added).replace('≤', '')) <= version,
      ),
  );
}

/** Without types, a name counts as too new only if every built-in of that name is. */
function findTooNew(oldest) {
  const globals = new Map();
  const members = new Map();
  const note = (names, name, feature) =>
    feature.__compat && names.set(name, names.get(name) || isOldEnough(feature.__compat, oldest));
  for (const [owner, features] of [api, javascript.builtins, javascript.builtins.Intl].flatMap(Object.entries)) {
    note(globals, owner, features);
    for (const [name, feature] of Object.entries(features)) {
      note(members, name.replace(/_static$/, ''), feature);
      if (owner === 'Window') note(globals, name, feature);
    }
  }
  const tooNew = (names) => [...names].flatMap(([name, isOld]) => (isOld ? [] : name));
  return {
    globals: new Set(tooNew(globals)),
    members: new Set([...tooNew(members), ...(oldest === OLDEST ? NEW_ON_SOME : [])]),
  };
}

function* nodesIn(node) {
  if (node?.type) yield node;
  if (node && typeof node === 'object') for (const child of Object.values(node)) yield* nodesIn(child);
}

function problemsIn(code, { globals, members }) {
  // The three browsers have all of ES2021's syntax, but for looking behind in a pattern.
  const nodes = [...nodesIn(parse(code, { ecmaVersion: 2021 }))];
  const ownKeys = new Set(
    nodes.flatMap((node) => (node.type === 'ObjectExpression' ? node.properties.map(({ key }) => key?.name) : [])),
  );
  const called = new Set(nodes.map(({ callee }) => callee));
  return nodes.flatMap((node) => {
    if (/\(\?<[=!]/.test(node.regex?.pattern ?? node.raw ?? node.value?.raw ?? '')) return 'a lookbehind';
    if (node.type === 'Identifier')
      return globals.has(node.name) && (called.has(node) || /^[A-Z][a-z]/.test(node.name)) ? node.name : [];
    const name = node.type === 'MemberExpression' && !node.computed && node.property.name;
    return members.has(name) && !ownKeys.has(name) ? name : [];
  });
}

for (const [file, oldest] of Object.entries(FILES)) {
  const found = problemsIn(readFileSync(inProject('dist', file), 'utf8'), findTooNew(oldest));
  const problems = [...new Set(found)].filter((name) => ![...ASKED_FOR, ...OUR_OWN].includes(name));
  console.log(`${file}: ${problems.length ? `too new: ${problems.join(', ')}` : 'nothing too new'}`);
  if (problems.length) process.exitCode = 1;
}
