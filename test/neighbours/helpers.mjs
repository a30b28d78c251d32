import { pageTests } from '../page/helpers.mjs';

export { bundled } from '../page/bundling.mjs';
export { HEAD, nextFrames, script } from '../page/helpers.mjs';

export const TEXT =
  'The ferry leaves the harbour at nine and follows the coast past the old lighthouse before it turns north towards ' +
  'the islands, where seals lie on the rocks until the tide comes in.';
export const SUMMARY =
  'The ferry leaves the harbour at nine and follows the coast past the old lighthouse before it turns… read more';
export const WHOLE = `${TEXT} read less`;

export const stylesheet = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;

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
