import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { installMissing } from '../../scripts/lib/install.mjs';
import { inProject } from '../../scripts/lib/project.mjs';
import { createConsumer } from './consumer.mjs';

installMissing('test/older');
const { folder, compile } = createConsumer();

function install(names, from = '') {
  for (const name of names) {
    rmSync(join(folder, 'node_modules', name), { recursive: true, force: true });
    cpSync(inProject(from, 'node_modules', name), join(folder, 'node_modules', name), { recursive: true });
  }
}

const USAGE = `import 'jquery-expander/read-more';
  import 'jquery-expander/read-more.css';
  import type { ReadMoreElement } from 'jquery-expander/read-more';
  const element: ReadMoreElement = document.querySelector('read-more')!;
  export const plain: HTMLElement = element;
  element.open = !document.createElement('read-more').open;
  Object.assign(element, { lines: 'none', tolerance: 1, openOnly: true, more: 'a', moreOne: 'c', less: 'b' } satisfies Partial<ReadMoreElement>);
  element.addEventListener('toggle', (event) => event.newState);
  element.addEventListener('toggle', (event: ToggleEvent) => event.newState);
  element.addEventListener('beforetoggle', (event) => event.newState satisfies 'open' | 'closed');
  element.addEventListener('cutchange', (event) => event.currentTarget.cut satisfies boolean);
  element.addEventListener('click', (event) => event.clientX);
  // @ts-expect-error Not a boolean.
  element.open = 'yes';
  // @ts-expect-error It is read-only.
  element.cut = true;
  element.hiddenItems.map((item) => item.textContent);
  // @ts-expect-error It is read-only.
  element.hiddenItems.pop();`;

const JSX = `${USAGE}
  export const good = <read-more lines="none" tolerance={1} open open-only more="a" more-few="c" less="b" key="a" class="b" id="c"
    ontoggle={(event) => event.newState} onbeforetoggle={(event) => event.preventDefault()}
    oncutchange={(event) => event.currentTarget.cut}>x</read-more>;
  // @ts-expect-error Not a number.
  export const bad = <read-more lines="many" />;
  // @ts-expect-error No such attribute.
  export const worse = <read-more line={2} />;`;

const REACT = `${JSX}
  import { useRef } from 'react';
  export const earlier = <read-more lines={2} className="b" ref={useRef<ReadMoreElement>(null)} onToggleCapture={(event) => event.newState} />;
  // @ts-expect-error React never calls it.
  export const deaf = <read-more onToggle={() => {}} />;
  // @ts-expect-error React never calls it.
  export const deafer = <read-more onBeforeToggle={() => {}} />;`;

void test('the element is typed with no framework installed, and with React but not its types', () => {
  for (const extension of ['mts', 'cts']) compile(`usage.${extension}`, USAGE);
  install(['react']);
  compile('usage.mts', USAGE);
});

void test("and for React 18's JSX", () => {
  install(['@types/react', '@types/prop-types', 'csstype'], 'test/older');
  compile('usage.tsx', REACT);
});

void test("and for React 19's", () => {
  install(['@types/react', 'csstype']);
  compile('usage.tsx', REACT);
});

const BUNDLED = { module: 'preserve', moduleResolution: 'bundler', target: 'es2022' };

for (const [version, from] of [
  ['10.25', 'test/older'],
  ['11', ''],
]) {
  void test(`and for Preact ${version}'s`, () => {
    install(['preact'], from);
    const withRef = `${JSX} import { createRef } from 'preact';
      export const held = <read-more ref={createRef<ReadMoreElement>()} onClick={(event) => event.currentTarget.cut} />;`;
    compile('usage.tsx', withRef, { ...BUNDLED, jsxImportSource: 'preact' });
  });
}

void test("and for Vue's templates", () => {
  install(['vue', '@vue', '@babel/types', '@babel/parser']);
  const config = {
    files: ['usage.vue'],
    compilerOptions: { ...BUNDLED, strict: true, noEmit: true, jsx: 'preserve', types: [], skipLibCheck: true },
    vueCompilerOptions: { strictTemplates: true },
  };
  function check(attributes) {
    const script = `<script setup lang="ts">${USAGE.replace('export ', '')}</script>`;
    writeFileSync(join(folder, 'usage.vue'), `${script}<template><read-more ${attributes}>x</read-more></template>`);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const vueTsc = inProject('test/older/node_modules/vue-tsc/bin/vue-tsc.js');
    execFileSync(process.execPath, [vueTsc, '-p', folder], { encoding: 'utf8' });
  }
  check(`class="a" :key="1" :lines="2" open-only more="a" more-one="b" @toggle="void $event.newState.length" @beforetoggle="$event.preventDefault()"
    @cutchange="void $event.currentTarget.cut" @click="void $event.clientX"`);
  assert.throws(() => check('lines="many"'), { stdout: /"many"/ });
});
