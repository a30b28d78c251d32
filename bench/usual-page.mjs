// A page with a few reviews, as a first visit on a phone gets it. The download counts here.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../scripts/lib/chromium.mjs';
import { inProject } from '../scripts/lib/project.mjs';
import { serve } from '../scripts/lib/server.mjs';
import { element, minifiedScript, original, ours, readmore } from './libraries.mjs';
import { heading, row } from './report.mjs';
import { reviews } from './workloads.mjs';

// Lighthouse's figures for slow 4G and a mid-range phone.
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 1_638_400 / 8, uploadThroughput: 750_000 / 8 };
const SLOWDOWN = 4;
const PHONE = { width: 412, height: 823 };
const JQUERY_ALONE = { call: '' };

// The element's button comes with the next frame, so all are timed until that has been painted.
const UNTIL_PAINTED = `finished = new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))))`;
const SHIFTS = `shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({ type: 'layout-shift' })`;

/** Scripts are at the foot, as on most pages. The element has no jQuery, and its stylesheet in the head. */
const pageFor = ({ script, stylesheet, call, markup }, content) => `<!doctype html><meta charset="utf-8">
  <link rel="icon" href="data:,"><style>body { font: 16px/24px sans-serif; width: 360px }</style><script>${SHIFTS}</script>
  ${stylesheet ? '<link rel="stylesheet" href="/plugin.css">' : ''}<main>${markup?.(content) ?? content}</main><p>The footer</p>
  ${markup ? '' : '<script src="/jquery.js"></script>'}${script ? '<script src="/plugin.js"></script>' : ''}
  <script>${call}; ${UNTIL_PAINTED}</script>`;

export async function usualPage({ medians }) {
  const files = {
    '/jquery.js': readFileSync(inProject('node_modules/jquery3/dist/jquery.min.js')),
    '/plugin.css': readFileSync(inProject(element.stylesheet)),
  };
  const server = await serve(inProject(), {
    intercept(path, response) {
      const type = { '/': 'text/html', '/plugin.css': 'text/css' }[path] ?? 'text/javascript';
      const headers = { 'content-type': type, 'content-encoding': 'gzip' };
      return files[path] && response.writeHead(200, headers).end(gzipSync(files[path], { level: 9 }));
    },
  });
  const browser = await launchChromium();

  /** Milliseconds from navigation until the reviews are cut and painted, with nothing cached, and the layout shift. */
  async function visit(library, count) {
    files['/'] = pageFor(library, reviews(count));
    files['/plugin.js'] = library.script && (await minifiedScript(library));
    const page = await browser.newPage({ viewport: PHONE });
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', SLOW_4G);
    await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    // Opening a window keeps the machine busy for a while.
    await page.waitForTimeout(500);
    await page.goto(server.origin);
    const time = await page.evaluate('finished');
    await page.waitForTimeout(400);
    const [shift, cut] = await page.evaluate(`[shift, ${library.cut ?? count}]`);
    await page.context().close();
    if (cut !== count) throw new Error(`${library.name} cut ${cut} of ${count} reviews`);
    return { time, shift };
  }

  heading('First visit', 'jQuery alone', 'Ours', 'The original', 'Ours, three lines', readmore.name, element.name);
  for (const count of [3, 20]) {
    const libraries = [JQUERY_ALONE, ours(), original, ours({ maxLines: 3 }), readmore, element];
    const mostShift = libraries.map(() => 0);
    const times = await medians(
      libraries.map((library, index) => async () => {
        const { time, shift } = await visit(library, count);
        mostShift[index] = Math.max(mostShift[index], shift);
        return time;
      }),
    );
    row(`${count} reviews`, ...times.map((time) => `${Math.round(time)} ms`));
    row('Layout shift', ...mostShift.map((shift) => Number(shift.toFixed(2))));
  }
  await browser.close();
  server.close();
}
