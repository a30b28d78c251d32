// The esbuild options that the build and the tests share.
import { inProject } from './project.mjs';

export const COMMON = {
  absWorkingDir: inProject(),
  bundle: true,
  target: 'es2021',
  charset: 'ascii',
  sourcemap: true,
  logLevel: 'warning',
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
