// Writes dist/, the two files that the original has at the package's root, and the demo's copies of jQuery and the core.
import { copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { minify } from 'terser';
import { inProject } from './lib/project.mjs';

const { version } = JSON.parse(await readFile(inProject('package.json'), 'utf8'));
const notice = `/*! jquery-expander ${version} | MIT */`;
const ENTRIES = { 'jquery.expander': 'src/jquery', 'jquery.expander.disclosure': 'src/disclosure' };

const bundle = (options) =>
  build({
    absWorkingDir: inProject(),
    bundle: true,
    target: 'es2021',
    charset: 'ascii',
    sourcemap: true,
    logLevel: 'warning',
    ...options,
  });

async function writeMinified(name, extension = 'js') {
  const file = `${name}.min.${extension}`;
  const source = inProject(`dist/${name}.${extension}`);
  const { code, map } = await minify(await readFile(source, 'utf8'), {
    ecma: 2020,
    module: extension === 'mjs',
    // A function that is inlined where it is used is created anew at each call.
    compress: { passes: 3, reduce_funcs: false },
    // Has Chromium compile the file while it loads, off the main thread, and not during the first call.
    format: { ascii_only: true, preamble: '//# allFunctionsCalledOnLoad' },
    sourceMap: { content: await readFile(`${source}.map`, 'utf8'), includeSources: true, url: `${file}.map` },
  });
  await writeFile(inProject(`dist/${file}`), code);
  await writeFile(inProject(`dist/${file}.map`), map);
}

await rm(inProject('dist'), { recursive: true, force: true });
await mkdir(inProject('dist'));

for (const [name, folder] of Object.entries(ENTRIES)) {
  await bundle({
    entryPoints: [`${folder}/index.ts`],
    outfile: `dist/${name}.mjs`,
    format: 'esm',
    external: ['jquery'],
    banner: { js: notice },
  });
  await bundle({
    entryPoints: [`${folder}/umd.ts`],
    outfile: `dist/${name}.js`,
    format: 'esm',
    banner: { js: `${notice}\n(function (commonJsModule) {\n"use strict";` },
    footer: { js: '})(typeof module === "object" && module && module.exports && module);' },
  });
  await writeMinified(name);
}
for (const [extension, format] of [
  ['mjs', 'esm'],
  ['js', 'cjs'],
]) {
  await bundle({
    entryPoints: ['src/core/index.ts'],
    outfile: `dist/core.${extension}`,
    format,
    banner: { js: notice },
  });
}
await writeMinified('core', 'mjs');
await copyFile(inProject('src/disclosure/disclosure.css'), inProject('dist/jquery.expander.disclosure.css'));

for (const file of ['jquery.expander.js', 'jquery.expander.min.js']) {
  const code = await readFile(inProject('dist', file), 'utf8');
  await writeFile(inProject(file), code.replace('sourceMappingURL=', 'sourceMappingURL=dist/'));
}

await mkdir(inProject('demo/vendor'), { recursive: true });
await bundle({
  entryPoints: ['src/core/index.ts'],
  outfile: 'demo/vendor/core.js',
  globalName: 'expanderCore',
  sourcemap: false,
});
await copyFile(inProject('node_modules/jquery/dist/jquery.min.js'), inProject('demo/vendor/jquery.min.js'));
