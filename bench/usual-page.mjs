// A page with a few reviews, as a first visit on a phone gets it. The download counts here.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../scripts/lib/chromium.mjs';
import { inProject } from '../scripts/lib/project.mjs';
import { serve } from '../scripts/lib/server.mjs';
import { minifiedScript, original, ours, readmore } from './libraries.mjs';
import { heading, row } from './report.mjs';
import { reviews } from './workloads.mjs';

// Lighthouse's figures for slow 4G and a mid-range phone.
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 1_638_400 / 8, uploadThroughput: 750_000 / 8 };
const SLOWDOWN = 4;
const JQUERY_ALONE = { call: '' };

const pageFor = ({ script, call }, content) => `<!doctype html><meta charset="utf-8">
  <link rel="icon" href="data:,"><style>body { font: 16px/24px sans-serif; width: 360px }</style><main>${content}</main>
  <script src="/jquery.js"></script>${script ? '<script src="/plugin.js"></script>' : ''}
  <script>${call}; document.body.offsetHeight; finished = performance.now()</script>`;

export async function usualPage({ medians }) {
  const files = { '/jquery.js': readFileSync(inProject('node_modules/jquery3/dist/jquery.min.js')) };
  const server = await serve(inProject(), {
    intercept(path, response) {
      const headers = { 'content-type': path === '/' ? 'text/html' : 'text/javascript', 'content-encoding': 'gzip' };
      return files[path] && response.writeHead(200, headers).end(gzipSync(files[path], { level: 9 }));
    },
  });
  const browser = await launchChromium();

  /** Milliseconds from navigation until the reviews are cut and laid out, with nothing cached. */
  async function visit(library, count) {
    files['/'] = pageFor(library, reviews(count));
    files['/plugin.js'] = library.script && (await minifiedScript(library));
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', SLOW_4G);
    await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    // Opening a window keeps the machine busy for a while.
    await page.waitForTimeout(500);
    await page.goto(server.origin);
    const [time, cut] = await page.evaluate(`[finished, ${library.cut ?? count}]`);
    await page.context().close();
    if (cut !== count) throw new Error(`${library.name} cut ${cut} of ${count} reviews`);
    return time;
  }

  heading('First visit', 'jQuery alone', 'Ours', 'The original', 'Ours, three lines', readmore.name);
  for (const count of [3, 20]) {
    const libraries = [JQUERY_ALONE, ours(), original, ours({ maxLines: 3 }), readmore];
    const times = await medians(libraries.map((library) => () => visit(library, count)));
    row(`${count} reviews`, ...times.map((time) => `${Math.round(time)} ms`));
  }
  await browser.close();
  server.close();
}
