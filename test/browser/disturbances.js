// What pages do to content that is cut, as steps of a property test.
import { Idiomorph } from 'idiomorph';
import {
  $,
  authorsText,
  ensure,
  finishEffects,
  isShown,
  logged,
  mount,
  nodesIn,
  parts,
  shownText,
  takeErrors,
  withoutSpace,
} from './helpers.js';

const WRAPPER = 'kbd';

const authorsTextNodes = (element) =>
  nodesIn(element).filter(
    (node) =>
      node.nodeType === Node.TEXT_NODE &&
      node.data.trim() &&
      !node.parentElement.closest('.read-more, .read-less, style, svg, select, textarea'),
  );

/** Some nesting that a script can build, and some that our wrappers make, is changed by parsing. */
function survivesParsing(element) {
  const parsed = document.createElement('div');
  parsed.innerHTML = element.outerHTML;
  return parsed.innerHTML === element.outerHTML;
}

/** The markup, without the wrappers of the `wrap` step. */
const plain = (element) => element.outerHTML.replaceAll(new RegExp(`</?${WRAPPER}>`, 'g'), '');

export function runDisturbed(html, options, steps) {
  // A radio button and its copy would uncheck each other.
  const model = mount(html.replaceAll(' checked', ''), 'width: 300px');
  const page = mount('');
  let element = page.appendChild(model.cloneNode(true));
  const everyElement = [element];
  const isParsable = survivesParsing(model);
  const visible = (selector) => [...element.querySelectorAll(selector)].find(isShown);
  const finish = () => finishEffects($(element).find('*'));

  function replaceWith(copy) {
    element.replaceWith(copy);
    everyElement.push((element = copy));
  }
  function pickText(number) {
    const nodes = authorsTextNodes(element);
    return nodes[number % nodes.length];
  }

  // A copy of a running effect has that effect's styles for good, which is the page's own doing.
  const copying = (copy) => () => {
    finish();
    copy();
  };
  const actions = {
    init: () => $(element).expander(options),
    refresh: () => $(element).expander('refresh', options),
    click: () => visible('.more-link, .less-link')?.click(),
    finish,
    clone: copying(() => replaceWith(element.cloneNode(true))),
    cloneWithData: copying(() => replaceWith($(element).clone(true)[0])),
    reparse: copying(() => isParsable && replaceWith($(element.outerHTML)[0])),
    reparseContent: copying(() => isParsable && $(element).html($(element).html())),
    morph: copying(() => {
      if (isParsable) void Idiomorph.morph(page, model.cloneNode(true), { morphStyle: 'innerHTML' });
      everyElement.push((element = page.firstChild));
    }),
    split(number) {
      const node = pickText(number);
      node?.splitText(number % node.length);
    },
    wrap(number) {
      const node = pickText(number);
      // In a flex box a wrapper is one more item, and so changes how the text reads.
      if (node && getComputedStyle(node.parentElement).display !== 'flex') $(node).wrap(`<${WRAPPER}>`);
    },
    normalize: () => element.normalize(),
    reinsert: () => page.append($(element).remove()[0]),
  };

  const isWhole = () => withoutSpace(shownText(element)) === withoutSpace(shownText(model));
  function check(step) {
    ensure(!logged.error.length, takeErrors());
    ensure(withoutSpace(authorsText(element)) === withoutSpace(model.textContent), `${step}: text is lost or doubled`);
    const isHiding = parts(element).some(
      (part) =>
        !isShown(part) &&
        part.textContent.trim() &&
        !part.matches('style, [hidden=""]') &&
        part.style.getPropertyPriority('display'),
    );
    ensure(!isHiding || visible('.more-link'), `${step}: no way to open`);
  }

  try {
    for (const [name, number] of [['init'], ...steps]) {
      if (actions[name]) actions[name](number);
      else $(element).expander(name);
      check(name);
    }
    finish();
    visible('.more-link')?.click();
    finish();
    // Written hidden, a preset shows when expanded.
    ensure(isWhole() || html.includes('"details" hidden'), `opened, it reads "${shownText(element)}"`);
    $(element).expander('destroy');
    ensure(plain(element) === plain(model), `destroy left ${element.outerHTML}`);
  } finally {
    $(everyElement).expander('destroy');
    $([page, model]).remove();
  }
}
