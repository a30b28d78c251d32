// Builds small apps for a page, each with its framework's own compiler.
import { buildSync } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { inProject } from '../../scripts/lib/project.mjs';

/** A script tag for code that needs packages, which are looked for in `folder`. It may have types and JSX. */
export function bundled(contents, { folder = '', jsxImportSource } = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'tsx', resolveDir: inProject(folder) },
    bundle: true,
    write: false,
    jsx: 'automatic',
    jsxImportSource,
    // A folder that has a package.json of its own does not know this package by name.
    alias: { 'jquery-expander/read-more': inProject('dist/read-more.mjs') },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return `<script>${outputFiles[0].text}</script>`;
}

const named = (code) => code.replace('export default', 'const App =');

/** These two give code that mounts a component in `#app`. */
export function vueApp(source) {
  const compilerOptions = { isCustomElement: (tag) => tag === 'read-more' };
  const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
  const { content } = compileScript(descriptor, {
    id: 'app',
    inlineTemplate: true,
    templateOptions: { compilerOptions },
  });
  return `${named(content)}; import { createApp } from 'vue'; createApp(App, window.props).mount(app);`;
}

export const svelteApp = (source) =>
  `${named(compile(source, { name: 'Review' }).js.code)}; import { mount } from 'svelte'; mount(App, { target: app });`;
