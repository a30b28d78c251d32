// The esbuild options that the build and the tests share.
import { readFile } from 'node:fs/promises';
import { transform } from 'esbuild';
import { inProject } from './project.mjs';

/** Importing a stylesheet gives its text, minified. */
const cssAsText = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code.trim(), loader: 'text' };
    });
  },
};

export const COMMON = {
  absWorkingDir: inProject(),
  bundle: true,
  target: 'es2021',
  charset: 'ascii',
  sourcemap: true,
  logLevel: 'warning',
  plugins: [cssAsText],
};

/** The entries that need jQuery: each file's name, and its folder. */
export const PLUGINS = { 'jquery.expander': 'src/jquery', 'jquery.expander.disclosure': 'src/disclosure' };

/** One file for a script tag, AMD and CommonJS. `src/loading/expose.ts` tells which it is. */
export const asUmd = (folder, notice = '') => ({
  entryPoints: [`${folder}/umd.ts`],
  format: 'esm',
  banner: { js: `${notice}\n(function (commonJsModule) {\n"use strict";` },
  footer: { js: '})(typeof module === "object" && module && module.exports && module);' },
});
