import { parse } from 'acorn';
import { minify } from 'terser';
import { privateNames } from './private-names.mjs';

const PRIVATE_NAMES = privateNames();

// Short names from few letters, commonest first, compress best.
const LETTERS = 'etnroisalcdupfhmgbxyvwkj';
const shortName = (number) =>
  LETTERS[number] ?? shortName(Math.floor(number / LETTERS.length) - 1) + LETTERS[number % LETTERS.length];
const NAMING = { nth_identifier: { get: shortName } };

/** Declares the outermost functions first, and as arrows. One list in one spelling compresses better. */
function withArrowsFirst(file, code) {
  const program = parse(code.replaceAll(/(^ +|for \()const /gm, '$1let   '), {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
    sourceFile: file,
  });
  const scope = program.body[0].expression?.callee.body ?? program;
  const statements = scope.body.map((node) => {
    const needsOwnThis = /\b(this|arguments)\b/.test(code.slice(node.start, node.end));
    if (node.type !== 'FunctionDeclaration' || node.generator || needsOwnThis) return node;
    const init = { ...node, type: 'ArrowFunctionExpression', id: null };
    const declarations = [{ ...node, type: 'VariableDeclarator', init }];
    return { ...node, type: 'VariableDeclaration', kind: 'var', declarations };
  });
  const isFirst = ({ directive, declarations }) =>
    Boolean(directive ?? declarations?.every(({ init }) => /^(Arrow|Literal)/.test(init?.type)));
  scope.body = statements.sort((one, other) => isFirst(other) - isFirst(one));
  return program;
}

export function minified(file, code, sourceMap) {
  // Disclosure does little work, and is only made small.
  const isTunedForSpeed = !file.includes('disclosure');
  // Has Chromium compile the file while it loads, off the main thread, and not during the first call.
  const hint = isTunedForSpeed ? '//# allFunctionsCalledOnLoad\n' : '';
  return minify(withArrowsFirst(file, code), {
    parse: { spidermonkey: true },
    ecma: 2020,
    module: file.endsWith('.mjs'),
    // A function that is inlined where it is used is created anew at each call.
    compress: { passes: 6, reduce_funcs: !isTunedForSpeed },
    mangle: { ...NAMING, properties: { ...NAMING, regex: PRIVATE_NAMES, builtins: true } },
    format: { ascii_only: true, preamble: hint + /\/\*!.*/.exec(code)[0] },
    sourceMap: { content: sourceMap, includeSources: true, url: `${file}.map` },
  });
}
