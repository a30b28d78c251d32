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

/** A test that runs in both markups is one test. */
const nameOf = ({ suite, description }) => `${suite.join().replace(/, (wrapped|in place)$/, '')}: ${description}`;

/** Passes may run at the same time, and each needs a port of its own. */
let portOffset = -10;

function configFor(suite, { browser, jquery, filter, cases, seed, all, watch, coverage }) {
  if (!JQUERY_BUILDS[jquery]) throw new Error(`--jquery takes one of ${Object.keys(JQUERY_BUILDS).join(', ')}`);
  // One run has the files that are not minified.
  const scripts = suite.scripts.map((path) => (jquery === '3' ? path.replace('.min.js', '.js') : path));
  // The long run has one thorough pass in each engine. Its other passes leave out the slow tests that jQuery has no part in.
  const isThorough = Boolean(all) && jquery === '4';
  const usualFilter = all && !isThorough ? '!/<read-more>|extreme content/' : undefined;
  const product = scripts.map((path) => [path, coverage ? ['sourcemap', 'coverage'] : ['sourcemap']]);
  return karma.config.parseConfig(
    inProject('karma.conf.js'),
    {
      browsers: browser === 'none' ? [] : [`Test${browser}`],
      files: [
        `node_modules/${JQUERY_BUILDS[jquery]}`,
        'node_modules/axe-core/axe.min.js',
        ...scripts,
        suite.stylesheet,
        suite.tests,
      ],
      preprocessors: { ...Object.fromEntries(product), [suite.tests]: ['sourcemap'] },
      reporters: coverage ? ['dots', 'coverage'] : ['dots'],
      port: 9876 + (portOffset += 10),
      singleRun: !watch,
      // A filter may be meant for the whole-page tests.
      failOnEmptyTestSuite: !filter,
      autoWatch: Boolean(watch),
      client: {
        qunit: {
          filter: filter ?? usualFilter,
          failOnZeroTests: !filter,
          showUI: browser === 'none',
          testTimeout: cases ? 3_600_000 : isThorough ? 300_000 : 60_000,
        },
        clearContext: browser !== 'none',
        cases: Number(cases),
        seed: Number(seed),
        isThorough,
      },
    },
    { promiseConfig: true, throwErrors: true },
  );
}

/** Gives a `{ name, outcome }` for each test. With `watch` it goes on until it is stopped. */
export async function runKarma(suite, flags) {
  const config = await configFor(suite, flags);
  const results = [];
  return new Promise((resolve) => {
    const server = new karma.Server(config, (exitCode) => {
      const hasAny = (wanted) => results.some(({ outcome }) => outcome === wanted);
      // Karma exits with 0 when no test ran.
      const isBroken = !hasAny('failed') && (exitCode !== 0 || !(hasAny('passed') || flags.filter));
      resolve(isBroken ? [...results, { name: 'Karma', outcome: 'failed' }] : results);
    });
    server.on('spec_complete', (_browser, result) => {
      results.push({
        name: nameOf(result),
        outcome: result.skipped ? 'skipped' : result.success ? 'passed' : 'failed',
      });
    });
    server.on('listening', (port) => {
      if (flags.watch) console.log(`Waiting for changes. To debug, open http://127.0.0.1:${port}/debug.html`);
    });
    void server.start();
  });
}
