// Helpers for the tests of <read-more>. They judge by rectangles and computed styles, as a reader's eye would.
import { frame, frames, mount, nodesIn, squeeze, until } from './helpers.js';

export const T =
  'The ferry leaves the harbour at nine and reaches the outer islands well before noon, unless the tide turns early and ' +
  'keeps it waiting by the northern lighthouse for an hour.';
export const CARD = 'width: 300px; font: 15px/20px sans-serif;';
export const PICTURE = '<svg width="200" height="200" style="display:block"></svg>';

export const lines = (count) => Array.from({ length: count }, (_, index) => `line ${index}`).join('<br>');
export const partOf = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);
export const buttonOf = (element) => partOf(element, 'button');
export const labelOf = (element) => buttonOf(element).firstChild.textContent;
export const contentOf = (element) => partOf(element, 'text').firstChild;
export const rectOf = (source) => source.getBoundingClientRect();
export const hasPart = (element, name) => partOf(element, name).getClientRects().length > 0;
export const hasButton = (element) => hasPart(element, 'button');
export const fades = (element) => getComputedStyle(contentOf(element)).maskImage !== 'none';
export const look = (element) => [element.offsetHeight, hasButton(element), element.matches(':state(cut)')];

/** Resolves once the next frame has been painted, and before another begins. */
export async function painted() {
  await frame();
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  await new Promise((resolve) => (port1.onmessage = resolve));
}

export async function readMore(html, attributes = '', outerStyle = '') {
  const element = mount(`<read-more ${attributes}>${html}</read-more>`, outerStyle).firstChild;
  // The limits count only on the element itself.
  for (const [, name, value] of outerStyle.matchAll(/(--lines|--max-height):([^;]+)/g))
    element.style.setProperty(name, value);
  await painted();
  return element;
}

/** 300px wide, with lines of 20px. */
export const card = (html, attributes, style = '') => readMore(html, attributes, CARD + style);

export async function slideEnded(element) {
  await until(() => !element.shadowRoot.getAnimations().length);
  await frames();
}

/** Returns whether the element's clips let a point of the screen through. */
export function sightOf(element) {
  const [text, content] = [partOf(element, 'text'), contentOf(element)];
  if (getComputedStyle(text).overflowY === 'visible') return () => true;
  const [box, origin, { clipPath, width }] = [rectOf(text), rectOf(content), getComputedStyle(content)];
  const scale = origin.width / parseFloat(width);
  const [, , , , , top, edge, , , bottom, start] = clipPath.match(/-?[\d.]+(e-?\d+)?(?=px)/g)?.map(Number) ?? [];
  return (screenX, screenY) => {
    if (screenY > box.bottom || screenX < box.left || screenX > box.right) return false;
    const [x, y] = [(screenX - origin.left) / scale, (screenY - origin.top) / scale];
    return !clipPath.startsWith('polygon') || y < top || (y < bottom && x < edge === x > start);
  };
}

/** Each letter of the content, with its rectangle and how much of it is in sight: `all`, `some` or `none`. */
export function lettersOf(element) {
  const isInSight = element.shadowRoot ? sightOf(element) : () => true;
  const range = new Range();
  const isLaidOut = ({ parentElement }) =>
    !parentElement.closest('[slot]') && getComputedStyle(parentElement).visibility === 'visible';
  return nodesIn(element)
    .filter((node) => node.nodeType === Node.TEXT_NODE && isLaidOut(node))
    .flatMap((node) =>
      [...node.data.matchAll(/\S\p{M}*/gu)].flatMap(({ 0: letter, index }) => {
        range.setStart(node, index);
        range.setEnd(node, index + letter.length);
        const rect = [...range.getClientRects()].findLast(({ width }) => width > 0);
        if (!rect) return [];
        const middle = rect.top + rect.height / 2;
        const seen = [0.35, 0.65].filter((share) => isInSight(rect.left + rect.width * share, middle)).length;
        return { letter, node, index, rect, middle, sight: ['none', 'some', 'all'][seen] };
      }),
    );
}

/** What a reader sees, with a space wherever a node has one or ends. */
export function seenText(element) {
  const seen = lettersOf(element).filter(({ sight }) => sight !== 'none');
  const isSpaced = ({ node, index }) => !index || /\s/.test(node.data[index - 1]);
  const text = squeeze(seen.map((one) => (isSpaced(one) ? ' ' : '') + one.letter).join(''));
  return text + (hasPart(element, 'ellipsis') ? '…' : '');
}

/** What is wrong with the way that closed content ends, if anything. */
export function flawOf(element) {
  const letters = lettersOf(element).filter(({ sight }) => sight !== 'none');
  const [host, text] = [rectOf(element), rectOf(partOf(element, 'text'))];
  if (fades(element)) {
    const isBelow = !hasButton(element) || rectOf(buttonOf(element)).top > text.bottom - 1;
    return isBelow && !hasPart(element, 'ellipsis') ? undefined : 'something lies on the fade';
  }
  const half = letters.find(({ sight, rect }) => sight === 'some' && rect.left > text.left && rect.right < text.right);
  if (half) return `half of "${half.letter}" is shown`;
  for (const name of ['ellipsis', 'button'].filter((one) => hasPart(element, one))) {
    const { left, right, top, bottom, height } = rectOf(partOf(element, name));
    if (left < host.left - 1 || right > host.right + 1 || bottom - height / 2 > host.bottom)
      return `the ${name} is outside`;
    const covered = letters.find(
      ({ rect, middle }) =>
        rect.right > left + 1.5 && rect.left < right - 1.5 && middle > top + 3 && middle < bottom - 3,
    );
    if (covered) return `the ${name} covers "${covered.letter}"`;
  }
}

/** Whether it writes to its shadow tree, or asks for a frame, in the next few frames. */
export async function worksWhileIdle(...elements) {
  const requestAnimationFrame = window.requestAnimationFrame.bind(window);
  let works = false;
  const observer = new MutationObserver(() => (works = true));
  for (const { shadowRoot } of elements) observer.observe(shadowRoot, { attributes: true, subtree: true });
  window.requestAnimationFrame = (callback) => ((works = true), requestAnimationFrame(callback));
  for (let count = 0; count < 2; count++) await new Promise((resolve) => requestAnimationFrame(resolve));
  window.requestAnimationFrame = requestAnimationFrame;
  observer.disconnect();
  return works;
}

/** The first letter that is shown though an earlier one is hidden, if there is one. */
export function letterAfterHole(element) {
  const letters = lettersOf(element);
  const hidden = letters.findIndex(({ sight }) => sight === 'none');
  return hidden < 0 ? undefined : letters.slice(hidden).find(({ sight }) => sight !== 'none')?.letter;
}

/** Whether the first letter is shown, and is above the fade if there is one. */
export function showsStart(element) {
  const [{ sight, middle }] = lettersOf(element);
  const fade = Number(/100% - ([\d.]+)px/.exec(getComputedStyle(contentOf(element)).maskImage)?.[1] ?? 0);
  return sight === 'all' && (!element.cut || middle < rectOf(partOf(element, 'text')).bottom - fade);
}
