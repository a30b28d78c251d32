// Writes dist/, the two files that the original has at the package's root, and the demo's copies of its libraries.
import { copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { minify } from 'terser';
import { asUmd, COMMON, PLUGINS } from './lib/bundling.mjs';
import { inProject } from './lib/project.mjs';

const { version } = JSON.parse(await readFile(inProject('package.json'), 'utf8'));
const notice = `/*! jquery-expander ${version} | MIT */`;

/** For the files that do much work. */
const FOR_SPEED = {
  // Has Chromium compile the file while it loads, off the main thread, and not during the first call.
  preamble: '//# allFunctionsCalledOnLoad',
  // A function that is inlined where it is used is created anew at each call.
  inlines: false,
};

const bundle = (options) => build({ ...COMMON, ...options });

/** Writes a file, and its minified twin. */
async function bundleAndMinify(name, extension, options, { preamble, inlines = true } = {}) {
  await bundle({ ...options, outfile: `dist/${name}.${extension}` });
  const file = `${name}.min.${extension}`;
  const read = (ending) => readFile(inProject(`dist/${name}.${extension}${ending}`), 'utf8');
  const { code, map } = await minify(await read(''), {
    ecma: 2020,
    module: extension === 'mjs',
    compress: { passes: 2, reduce_funcs: inlines },
    format: { ascii_only: true, preamble },
    sourceMap: { content: await read('.map'), includeSources: true, url: `${file}.map` },
  });
  await writeFile(inProject(`dist/${file}`), code);
  await writeFile(inProject(`dist/${file}.map`), map);
}

await rm(inProject('dist'), { recursive: true, force: true });
await mkdir(inProject('dist'));

for (const [name, folder] of Object.entries(PLUGINS)) {
  await bundle({
    entryPoints: [`${folder}/index.ts`],
    outfile: `dist/${name}.mjs`,
    format: 'esm',
    external: ['jquery'],
    banner: { js: notice },
  });
  await bundleAndMinify(name, 'js', asUmd(folder, notice), FOR_SPEED);
}
const core = { entryPoints: ['src/core/index.ts'], banner: { js: notice } };
await bundle({ ...core, outfile: 'dist/core.js', format: 'cjs' });
await bundleAndMinify('core', 'mjs', { ...core, format: 'esm' }, FOR_SPEED);
const element = { entryPoints: ['src/read-more/index.ts'], banner: { js: notice } };
await bundle({ ...element, outfile: 'dist/read-more.mjs', format: 'esm' });
await bundleAndMinify('read-more', 'js', { ...element, format: 'iife' }, FOR_SPEED);
await copyFile(inProject('src/read-more/read-more.css'), inProject('dist/read-more.css'));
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
await copyFile(inProject('node_modules/dompurify/dist/purify.min.js'), inProject('demo/vendor/purify.min.js'));
