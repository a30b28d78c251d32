import { buildSync } from 'esbuild';
import { inProject } from '../../scripts/lib/project.mjs';
import { pageTests } from '../page/helpers.mjs';

export { HEAD, nextFrames, script } from '../page/helpers.mjs';

export const TEXT =
  'The ferry leaves the harbour at nine and follows the coast past the old lighthouse before it turns north towards ' +
  'the islands, where seals lie on the rocks until the tide comes in.';
export const SUMMARY =
  'The ferry leaves the harbour at nine and follows the coast past the old lighthouse before it turns… read more';
export const WHOLE = `${TEXT} read less`;

export const stylesheet = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;

/** A script tag for code that needs packages. It may have types and JSX. */
export function bundled(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'tsx', resolveDir: inProject() },
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return `<script>${outputFiles[0].text}</script>`;
}

export const shown = async (page, selector = '.x') => (await page.innerText(selector)).replace(/\s+/g, ' ').trim();

/** Returns a `test` that runs once for each markup. Its body gets `defaults`, a script that chooses it. */
export function testsInBothMarkups() {
  const test = pageTests();
  return (name, body) => {
    for (const inPlace of [false, true]) {
      const defaults = `<script>$.expander.defaults.inPlace = ${inPlace}</script>`;
      test(`${name}, ${inPlace ? 'in place' : 'wrapped'}`, (tools) => body({ ...tools, defaults, inPlace }), {
        reducedMotion: 'reduce',
      });
    }
  };
}
