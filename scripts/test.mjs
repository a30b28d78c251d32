// Runs the tests in Chromium, and with --all-engines in Firefox and WebKit too.
// --browser=Firefox, --jquery=1.12 and --filter=text run a part of the browser suite; --cases=N sets the random cases.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { findChromium } from './lib/chromium.mjs';
import { inProject, installAndBuild } from './lib/project.mjs';

const text = { type: 'string' };
const { values: flags } = parseArgs({
  options: { 'all-engines': { type: 'boolean' }, browser: text, jquery: text, filter: text, cases: text, seed: text },
});

await installAndBuild();
process.env.CHROME_BIN = await findChromium();
const { bundleTests, JQUERY_BUILDS, runKarma } = await import('./lib/karma.mjs');

function runNodeTests() {
  const files = readdirSync(inProject('test/page'))
    .filter((name) => name.endsWith('.test.mjs'))
    .map((name) => inProject('test/page', name));
  const { stdout, status } = spawnSync(process.execPath, ['--test', '--test-reporter=spec', ...files], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const count = (name) => Number(new RegExp(`ℹ ${name} (\\d+)`).exec(stdout)?.[1] ?? 0);
  if (status !== 0) console.log(stdout);
  return { passed: count('pass'), failed: Math.max(count('fail'), status === 0 ? 0 : 1) };
}

const total = { passed: 0, failed: 0 };
function record(name, { passed, failed }) {
  console.log(`${name}: ${failed ? `${failed} of ${passed + failed} tests failed` : `${passed} tests passed`}`);
  total.passed += passed;
  total.failed += failed;
}

function jQueryVersionsFor(browser) {
  if (flags.jquery) return [flags.jquery];
  if (browser !== 'Chromium') return ['4', '1.12'];
  return flags['all-engines'] ? Object.keys(JQUERY_BUILDS) : ['4', '4-slim', '3', '1.12'];
}

await bundleTests();
const engines = flags['all-engines'] ? ['Chromium', 'Firefox', 'WebKit'] : ['Chromium'];
for (const browser of flags.browser ? [flags.browser] : engines) {
  for (const jquery of jQueryVersionsFor(browser)) {
    record(`${browser}, jQuery ${jquery}`, await runKarma({ ...flags, browser, jquery }));
  }
}
if (!(flags.browser ?? flags.jquery ?? flags.filter)) record('Whole pages and the package', runNodeTests());

console.log(`${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed ? 1 : 0);
