import { readFileSync } from 'node:fs';
import { minify } from 'terser';
import { inProject } from '../scripts/lib/project.mjs';

const PEERS = '/bench/node_modules';
const count = (selector) => `document.querySelectorAll('${selector}').length`;

/** For each library: its script, the call that is timed, and an expression for how many elements it has cut. */
export const ours = (options = {}) => ({
  name: 'ours',
  script: '/dist/jquery.expander.min.js',
  call: `$('.x').expander(${JSON.stringify(options)})`,
  cut: count('.x .more-link'),
});

export const original = { ...ours(), name: 'jquery-expander 2.0.2', script: `${PEERS}/original/jquery.expander.js` };

// These take a height: three lines of 24px.
export const shave = {
  name: 'shave',
  script: `${PEERS}/shave/dist/jquery.shave.global.js`,
  call: "$('.x').shave(72)",
  cut: count('.x .js-shave'),
};
export const readmore = {
  name: 'Readmore.js',
  script: `${PEERS}/readmore-js/readmore.js`,
  call: "$('.x').readmore({ collapsedHeight: 72 })",
  cut: count('[data-readmore-toggle]'),
};
export const dotdotdot = {
  name: 'dotdotdot',
  script: `${PEERS}/dotdotdot-js/dist/dotdotdot.js`,
  call: "$('.x').dotdotdot({ height: 72 })",
  cut: count('.ddd-truncated'),
};

export const lineClamp = {
  name: 'CSS line-clamp',
  script: ours().script,
  call: "$('.x').css({ display: '-webkit-box', WebkitBoxOrient: 'vertical', WebkitLineClamp: '3', overflow: 'hidden' })",
};

export const element = {
  name: '`<read-more>`',
  script: '/dist/read-more.min.js',
  stylesheet: '/dist/read-more.css',
  call: '',
  cut: count('.x:state(cut)'),
  markup: (html) => html.replaceAll('<div class="x">', '<read-more class="x">').replaceAll('</div>', '</read-more>'),
};

/** The library's script as a site would serve it. */
export async function minifiedScript({ script }) {
  const code = readFileSync(inProject(script), 'utf8');
  return script.endsWith('.min.js') ? code : (await minify(code)).code;
}
