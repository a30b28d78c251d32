import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import karma from 'karma';
import { inProject } from './project.mjs';

export const JQUERY_BUILDS = {
  4: 'jquery/dist/jquery.js',
  '4-slim': 'jquery/dist/jquery.slim.js',
  3: 'jquery3/dist/jquery.js',
  '3-slim': 'jquery3/dist/jquery.slim.js',
  2.2: 'jquery2/dist/jquery.js',
  1.12: 'jquery1/dist/jquery.js',
  1.9: 'jquery19/jquery.js',
  1.7: 'jquery17/tmp/jquery.js',
};
const BUNDLE = 'node_modules/.cache/browser-tests.js';

export async function bundleTests() {
  const folder = inProject('test/browser');
  const contents = readdirSync(folder)
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => `import './${name}';`)
    .join('\n');
  await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    outfile: inProject(BUNDLE),
    logLevel: 'warning',
  });
}

export async function runKarma({ browser, jquery, filter, cases, seed, all }) {
  if (!JQUERY_BUILDS[jquery]) throw new Error(`--jquery takes one of ${Object.keys(JQUERY_BUILDS).join(', ')}`);
  // One run has the readable files, which also serves for debugging. All others have the minified ones.
  const ending = jquery === '3' ? 'js' : 'min.js';
  const config = await karma.config.parseConfig(
    inProject('karma.conf.js'),
    {
      browsers: [`Test${browser}`],
      files: [
        `node_modules/${JQUERY_BUILDS[jquery]}`,
        'node_modules/axe-core/axe.min.js',
        `dist/jquery.expander.${ending}`,
        `dist/jquery.expander.disclosure.${ending}`,
        'dist/jquery.expander.disclosure.css',
        BUNDLE,
      ],
      client: {
        qunit: { filter, testTimeout: cases ? 3_600_000 : 60_000 },
        cases: Number(cases),
        seed: Number(seed),
        isThorough: Boolean(all),
      },
    },
    { promiseConfig: true, throwErrors: true },
  );

  return new Promise((resolve) => {
    let results = { success: 0, failed: 0 };
    // Karma exits with 0 when no test ran.
    const server = new karma.Server(config, (exitCode) =>
      resolve({ passed: results.success, failed: results.failed || Number(exitCode !== 0 || !results.success) }),
    );
    server.on('run_complete', (_browsers, latest) => (results = latest));
    void server.start();
  });
}
