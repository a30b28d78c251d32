import { launchChromium } from '../scripts/lib/chromium.mjs';
import { layoutsOfScript } from '../scripts/lib/layouts.mjs';
import { inProject } from '../scripts/lib/project.mjs';
import { serve } from '../scripts/lib/server.mjs';

const settle = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 400))));

/** Narrows the page, and gives the longest time between the next frames. */
async function narrow() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  let longest = 0;
  await frame();
  document.body.style.width = '330px';
  for (let count = 0; count < 30; count++) {
    const start = performance.now();
    await frame();
    longest = Math.max(longest, performance.now() - start);
  }
  return longest;
}

/** The main thread's processor time for some work, and for all that follows until the page is at rest. */
async function busyUntilAtRest(page, work, argument) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const start = await busy();
  await page.evaluate(work, argument);
  let [before, now] = [start, await busy()];
  do {
    // Not by asking for frames, which are work themselves.
    await page.waitForTimeout(400);
    [before, now] = [now, await busy()];
  } while (now - before > 10);
  return now - start;
}

/** Starts a browser in which each measurement gets a fresh page that is loaded and painted. */
export async function startSampler() {
  let html;
  // Isolation gives performance.now() its finest steps.
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  const server = await serve(inProject(), {
    intercept: (path, response) => path === '/page' && response.writeHead(200, headers).end(html),
  });
  const browser = await launchChromium();
  const context = await browser.newContext();
  // Keeps the window open, since opening one keeps the machine busy for a while.
  await context.newPage();

  async function onFreshPage(library, content, measure) {
    html = `<!doctype html><style>body { font: 16px/24px sans-serif; width: 480px }</style>
      <script src="/node_modules/jquery3/dist/jquery.min.js"></script><script src="${library.script}"></script><body><main>${content}</main>`;
    const page = await context.newPage();
    try {
      await page.goto(`${server.origin}/page`, { timeout: 0 });
      await page.evaluate(`${library.before ?? ''}; 0`);
      await settle(page);
      const result = await measure(page);
      const uncut = library.cut && (await page.evaluate(`document.querySelectorAll('.x').length - ${library.cut}`));
      if (uncut) throw new Error(`${library.name} left ${uncut} elements uncut`);
      return result;
    } finally {
      await page.close();
    }
  }

  const timed = (code) =>
    `(() => { const start = performance.now(); ${code}; document.body.offsetHeight; return performance.now() - start; })()`;

  return {
    version: browser.version(),
    /** Milliseconds for the call and the layout that it leaves. */
    time: (library, content) => onFreshPage(library, content, (page) => page.evaluate(timed(library.call))),
    /** Milliseconds for the browser to style and lay out a copy of the finished page. */
    floor: (library, content) =>
      onFreshPage(library, content, (page) =>
        page.evaluate(`
      ${library.call};
      const main = document.querySelector('main');
      main.remove();
      document.body.offsetHeight;
      document.body.append(main.cloneNode(true));
      ${timed('')}`),
      ),
    /** Milliseconds of processor time. `work` runs in the page. */
    untilAtRest: (library, content, work, argument) =>
      onFreshPage(library, content, (page) => busyUntilAtRest(page, work, argument)),
    inspect: (library, content, look) => onFreshPage({ ...library, cut: undefined }, content, look),
    layouts: (library, content) => onFreshPage(library, content, (page) => layoutsOfScript(page, library.call)),
    /** The layouts that it takes to set up each element alone. */
    layoutsForEach: (library, content) =>
      onFreshPage({ ...library, cut: undefined }, content, async (page) => {
        const counts = [];
        for (let index = 0; index < (await page.locator('.x').count()); index++) {
          counts.push(await layoutsOfScript(page, library.call.replace("$('.x')", `$('.x').eq(${index})`)));
        }
        return counts;
      }),
    /** Milliseconds of the longest frame after the page, with the call made, is narrowed. */
    longestFrame: (library, content) =>
      onFreshPage({ ...library, before: library.call }, content, (page) => page.evaluate(narrow)),
    /** Bytes of JavaScript heap that the call leaves, after collection. */
    heap: (library, content) =>
      onFreshPage(library, content, async (page) => {
        const session = await context.newCDPSession(page);
        const used = async () => (await page.requestGC(), (await session.send('Runtime.getHeapUsage')).usedSize);
        const before = await used();
        await page.evaluate(`void ${library.call}`);
        return (await used()) - before;
      }),
    async close() {
      await browser.close();
      server.close();
    },
  };
}
