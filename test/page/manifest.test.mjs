// custom-elements.json is written by hand, so it is held to the code here.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { inProject } from '../../scripts/lib/project.mjs';
import { pageTests } from './helpers.mjs';

const test = pageTests();
const read = (path) => readFileSync(inProject(path), 'utf8');

/** Runs in the page. */
function describe() {
  const element = document.createElement('read-more');
  const { prototype, observedAttributes } = element.constructor;
  const properties = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, one]) => 'get' in one);
  const inTree = (selector, name) => [...element.shadowRoot.querySelectorAll(selector)].map((one) => String(one[name]));
  const literal = (value) => (typeof value === 'string' ? `'${value}'` : JSON.stringify(value));
  return {
    attributes: observedAttributes,
    members: properties.map(([name, one]) => `${name} ${literal(element[name])} ${one.set === undefined}`),
    slots: inTree('slot', 'name'),
    cssParts: inTree('[part]', 'part'),
  };
}

test('custom-elements.json and the manual have all that the element offers', async ({ page, open }) => {
  const [module] = JSON.parse(read(JSON.parse(read('package.json')).customElements)).modules;
  const [declared] = module.declarations;
  await open(`<!doctype html><script type="module" src="/${module.path}"></script>`);
  const inCode = (pattern) => [...new Set(Array.from(read(module.path).matchAll(pattern), ([, name]) => name))];
  const actual = {
    ...(await page.evaluate(describe)),
    // Not the click that stands in for one which WebKit has lost.
    events: inCode(/new (?!Mouse)\w*Event\("(\w+)"/g),
    cssProperties: inCode(/var\((--[\w-]+)/g),
    cssStates: inCode(/states\.add\("(\w+)"/g),
  };
  assert.equal(declared.tagName, 'read-more');
  for (const [kind, names] of Object.entries(actual)) {
    const nameOf = (one) => (kind === 'members' ? `${one.name} ${one.default} ${!!one.readonly}` : one.name);
    assert.deepEqual(new Set(declared[kind].map(nameOf)), new Set(names), kind);
    for (const { name } of declared[kind]) {
      assert.match(read('docs/read-more.md'), new RegExp(`[\`("]${name}[\`)"]`));
    }
  }
  const types = read('types/read-more.d.ts');
  for (const { name } of declared.members) assert.match(types, new RegExp(`^  (readonly )?${name}: `, 'm'));
  for (const { name } of declared.attributes) assert.match(types, new RegExp(`^  '?${name}'?\\?: `, 'm'));
});
