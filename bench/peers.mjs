// What each library does to the same review, seen from outside.
import { gzipSync } from 'node:zlib';
import { dotdotdot, element, lineClamp, minifiedScript, original, ours, readmore, shave } from './libraries.mjs';
import { heading, row } from './report.mjs';

const SENTENCE = 'and the crew served soup and bread on the upper deck ';
const REVIEW = `<div class="x">We <b>slept</b> well ${SENTENCE.repeat(9)}<a href="#end" id="last">the end</a></div>`;

/** Runs in the page. */
async function observe(call) {
  const element = document.querySelector('.x');
  let hasHeard = false;
  element.querySelector('b').addEventListener('click', () => (hasHeard = true));
  (0, window.eval)(call);
  const settle = () => new Promise((resolve) => setTimeout(resolve, 700));
  await settle();

  element.querySelector('b')?.click();
  const link = document.querySelector('main a[href="#"]');
  const last = document.getElementById('last');
  last?.focus();
  const result = [
    !!element.querySelector('b'),
    hasHeard,
    link ? (element.contains(link) ? 'in the text' : 'below') : !!element.shadowRoot && 'in the text',
    !last || document.activeElement !== last,
  ];
  // Focus opens the element.
  element.removeAttribute('open');
  document.body.style.width = '200px';
  dispatchEvent(new Event('resize'));
  await settle();
  return [...result, element.offsetHeight === 72];
}

async function sizeOf(script) {
  const code = await minifiedScript({ script });
  return `${(gzipSync(code, { level: 9 }).length / 1000).toFixed(1)} kB`;
}

export async function peers({ sampler }) {
  heading(
    'Library',
    'Keeps tags',
    'Keeps listeners',
    'Link',
    'Hidden from Tab',
    'Three lines after a resize',
    'Gzipped',
  );
  for (const library of [ours({ maxLines: 3 }), element, original, readmore, shave, dotdotdot, lineClamp]) {
    const seen = await sampler.inspect(library, library.markup?.(REVIEW) ?? REVIEW, (page) =>
      page.evaluate(observe, library.call),
    );
    const cells = seen.map((value) => (typeof value === 'string' ? value : value ? 'yes' : 'no'));
    row(library.name, ...cells, library === lineClamp ? '0' : await sizeOf(library.script));
  }
}
