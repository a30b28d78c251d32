import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium } from '../../scripts/lib/chromium.mjs';
import { inProject } from '../../scripts/lib/project.mjs';
import { serve } from '../../scripts/lib/server.mjs';

export const TEN = 'one two three four five six seven eight nine ten';
export const PROSE =
  'The morning ferry left the old harbour at nine and turned north past the lighthouse, where a few early walkers stood to watch. ';
export const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="/favicon.ico">
<link rel="stylesheet" href="/dist/jquery.expander.disclosure.css"><script src="/node_modules/jquery/dist/jquery.js"></script>
<script src="/dist/jquery.expander.min.js"></script><script src="/dist/jquery.expander.disclosure.min.js"></script>`;

export const script = (path) => `<script src="/node_modules/${path}"></script>`;

/**
 * Returns a `test` whose body gets a fresh page, and fails if the page throws or logs an error.
 * `open` takes the page's HTML, or a function that writes the response.
 */
export function pageTests({ folder = () => inProject(), flags } = {}) {
  let browser;
  before(async () => (browser = await launchChromium(flags)));
  after(() => browser.close());

  return (name, body, contextOptions) =>
    void test(name, async (context) => {
      let respond;
      const intercept = (path, response) => {
        if (path === '/favicon.ico') response.end();
        else if (path === '/page') respond(response.setHeader('content-type', 'text/html'));
        return path === '/favicon.ico' || path === '/page';
      };
      const server = await serve(folder(), { intercept });
      const page = await browser.newPage(contextOptions);
      const errors = [];
      page.setDefaultTimeout(15_000);
      page
        .on('pageerror', (error) => errors.push(error.message))
        .on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      const open = (html, { hash = '', waitUntil } = {}) => {
        respond = typeof html === 'string' ? (response) => response.end(html) : html;
        return page.goto(`${server.origin}/page${hash}`, { waitUntil });
      };
      try {
        await body({ page, open, origin: server.origin, errors, context });
        assert.deepEqual(errors, []);
      } finally {
        await page.context().close();
        server.close();
      }
    });
}

export const nextFrames = (page, count = 3) =>
  page.evaluate(async (frames) => {
    while (frames--) await new Promise((resolve) => requestAnimationFrame(resolve));
  }, count);

/** The Chromium that `npm test` installs as a last resort does not, even on a page without the plugin. */
export async function followsTextFragments(page, open) {
  await open('<!doctype html><p style="margin-top:3000px">far down</p>', { hash: '#:~:text=far%20down' });
  const hasScrolled = await page.waitForFunction(() => scrollY > 0, null, { timeout: 3000 }).then(Boolean, () => false);
  await page.goto('about:blank');
  return hasScrolled;
}
