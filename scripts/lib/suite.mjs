// The files that the browser suite loads, from dist/ or straight from src/.
import { readdirSync } from 'node:fs';
import { context } from 'esbuild';
import { asUmd, COMMON, PLUGINS } from './bundling.mjs';
import { inProject } from './project.mjs';

const FOLDER = 'node_modules/.cache/suite';
const CORE = `${FOLDER}/core.js`;
const TESTS = `${FOLDER}/tests.js`;

function testsBundle() {
  const resolveDir = inProject('test/browser');
  const names = readdirSync(resolveDir).filter((name) => name.endsWith('.test.js'));
  return { stdin: { contents: names.map((name) => `import './${name}';`).join('\n'), resolveDir }, outfile: TESTS };
}

const coreBundle = (entry) => ({ entryPoints: [entry], globalName: 'expanderCore', outfile: CORE });

/** Writes the bundles. With `watches`, again whenever one of their files is saved. */
async function write(bundles, watches) {
  for (const options of bundles) {
    const bundler = await context({ ...COMMON, ...options });
    await bundler.rebuild();
    await (watches ? bundler.watch() : bundler.dispose());
  }
}

/** What users get. It needs a build. */
export async function suiteOfDist() {
  await write([testsBundle(), coreBundle('dist/core.min.mjs')]);
  return {
    scripts: [...Object.keys(PLUGINS).map((name) => `dist/${name}.min.js`), 'dist/read-more.min.js', CORE],
    stylesheet: 'dist/jquery.expander.disclosure.css',
    tests: TESTS,
  };
}

export async function suiteOfSource({ watches }) {
  const bundles = [
    ...Object.entries(PLUGINS).map(([name, folder]) => ({ ...asUmd(folder), outfile: `${FOLDER}/${name}.js` })),
    { entryPoints: ['src/read-more/index.ts'], outfile: `${FOLDER}/read-more.js` },
    coreBundle('src/core/index.ts'),
  ];
  await write([testsBundle(), ...bundles], watches);
  return { scripts: bundles.map(({ outfile }) => outfile), stylesheet: 'src/disclosure/disclosure.css', tests: TESTS };
}
