import { parse } from 'acorn';
import { minify } from 'terser';
import { privateNames } from './private-names.mjs';

const PRIVATE_NAMES = privateNames();

// Short names from few letters, commonest first, compress best.
const LETTERS = 'etnroisalcdupfhmgbxyvwkjqzETNROISALCDUPFHMGBXYVWKJQZ$_';
const COMMON = 24;
function shortName(number) {
  const beyond = number - LETTERS.length;
  return LETTERS[number] ?? shortName(Math.floor(beyond / COMMON)) + LETTERS[beyond % COMMON];
}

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

export const minified = (file, code, sourceMap) =>
  minify(withArrowsFirst(file, code), {
    parse: { spidermonkey: true },
    ecma: 2020,
    module: file.endsWith('.mjs'),
    // A function that is inlined where it is used is created anew at each call. Disclosure has no loop that would show it.
    compress: { passes: 3, reduce_funcs: file.includes('disclosure') },
    mangle: { nth_identifier: { get: shortName }, properties: { regex: PRIVATE_NAMES, builtins: true } },
    // Has Chromium compile the file while it loads, off the main thread, and not during the first call.
    format: { ascii_only: true, preamble: `//# allFunctionsCalledOnLoad\n${/\/\*!.*/.exec(code)[0]}` },
    sourceMap: { content: sourceMap, includeSources: true, url: `${file}.map` },
  });
