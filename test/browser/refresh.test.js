import {
  $,
  addStyle,
  authorsText,
  expander,
  frame,
  frames,
  inBothMarkups,
  INSTANT,
  isExpanded,
  less,
  LONG,
  more,
  mount,
  PROSE,
  shownText,
  squeeze,
  stage,
  summaryOf,
  test,
} from './helpers.js';

const POST = `<p>${PROSE}</p>`.repeat(20);

function eventsOn(element) {
  const events = [];
  for (const name of ['cut', 'uncut', 'expand', 'expanded', 'collapse', 'collapsed'])
    element.addEventListener(`expander:${name}`, () => events.push(name));
  return events;
}

/** Resolves in the next frame with what `look` sees just before that is painted. */
const atNextPaint = (look) =>
  new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      resolve(look());
    });
    observer.observe(document.documentElement);
  });

inBothMarkups('refresh', () => {
  for (const [limit, options] of Object.entries({
    lines: { maxLines: 3 },
    characters: { slicePoint: 50 },
    items: { maxItems: 2 },
  })) {
    test(`open content that is cut by ${limit} is not touched`, async (assert) => {
      addStyle('@keyframes pulse { to { opacity: 0.5 } }');
      const extra = `<div style="height:30px;overflow:auto">${LONG}</div><p style="animation: pulse 9s">End</p>`;
      const element = expander(POST + extra, { ...options, startExpanded: true });
      const [scroller, pulsing] = element.querySelectorAll('[style*=auto],[style*=pulse]');
      await frames();
      scroller.scrollTop = 20;
      less(element).focus({ preventScroll: true });
      const [animation] = pulsing.getAnimations();
      const [events, focused] = [eventsOn(element), document.activeElement];
      const observer = new MutationObserver(() => {});
      observer.observe(element, { childList: true, characterData: true, attributeFilter: ['style'], subtree: true });

      $(element)
        .expander('refresh')
        .expander('refresh', { collapseTimer: 0, afterCollapse() {} });
      assert.deepEqual([observer.takeRecords().length, scroller.scrollTop, events], [0, 20, []]);
      assert.true(pulsing.getAnimations()[0] === animation && document.activeElement === focused);
    });
  }

  for (const [change, act] of Object.entries({
    nothing: ($element) => $element.expander('refresh'),
    'a new limit': ($element) => $element.expander('refresh', { maxLines: 1 }),
    'a new label': ($element) => $element.expander('refresh', { userCollapseText: 'fold' }),
    'added text': ($element) => $element.append('<p>More</p>').expander('refresh'),
    'new content': ($element) => $element.html(POST).expander('refresh'),
    suspend: ($element) => $element.expander('suspend').expander('refresh'),
    onSlice: ($element) => $element.expander('refresh', { onSlice() {} }),
  })) {
    test(`open content keeps its scroll position after ${change}`, (assert) => {
      const box = mount(`<div>${POST}</div>`, 'height: 200px; overflow: auto; overflow-anchor: none');
      const $element = $(box.firstChild).expander({ ...INSTANT, maxLines: 3, startExpanded: true });
      box.scrollTop = 1000;
      act($element);
      assert.deepEqual([box.scrollTop, isExpanded($element[0])], [1000, true]);
    });
  }

  test('open content takes the new limit when it closes, and loses its links if it fits', (assert) => {
    const element = expander(LONG, { maxLines: 3, startExpanded: true });
    const events = eventsOn(element);
    $(element).expander('refresh', { maxLines: 1 }).expander('collapse');
    assert.strictEqual(element.offsetHeight, 24);
    $(element).expander('expand').expander('refresh', { maxLines: 50 });
    assert.deepEqual([element.innerHTML, events.pop()], [LONG, 'uncut']);
  });

  for (const html of [LONG, POST]) {
    test(`what was added to open ${html === LONG ? 'text' : 'blocks'} comes before the less link`, (assert) => {
      const element = expander(html, { maxLines: 2, startExpanded: true });
      $(element).append('<b>Added</b>').expander('refresh');
      assert.true(
        element.querySelector('b').compareDocumentPosition(less(element)) === Node.DOCUMENT_POSITION_FOLLOWING,
      );
      less(element).click();
      assert.false(shownText(element).includes('Added'));
    });
  }

  test('open content gets a new label and a new name at once', (assert) => {
    let name = 'first';
    const element = expander(LONG, { startExpanded: true, collapseLabel: () => name });
    name = 'second';
    $(element).expander('refresh');
    assert.strictEqual(less(element).getAttribute('aria-label'), 'second');
    $(element).expander('refresh', { userCollapseText: 'fold' });
    assert.strictEqual(less(element).textContent, 'fold');
  });

  for (const html of [LONG, POST]) {
    for (const [was, own, startExpanded] of [
      ['closed', POST, false],
      ['open', POST, true],
      ['uncut', 'Short', false],
    ]) {
      test(`${was} content takes over another's cut ${html === LONG ? 'text' : 'blocks'}`, (assert) => {
        const other = expander(html, { slicePoint: 30 });
        const element = expander(own, { slicePoint: 60, startExpanded });
        $(element).html($(other).html()).expander('refresh');
        if (!startExpanded) more(element).click();
        assert.strictEqual(shownText(element), shownText(mount(html)));
        assert.strictEqual(element.querySelectorAll('.more-link').length, 1);
        assert.strictEqual($(element).expander('destroy').html(), html);
      });
    }
  }

  test("open content takes over another's cut that was added to it", (assert) => {
    const other = expander(`<p>${PROSE}</p>`, { slicePoint: 30 });
    const element = expander(POST, { startExpanded: true });
    $(element).append($(other).html()).expander('refresh');
    assert.strictEqual(shownText(element), squeeze(PROSE.repeat(21)));
    assert.strictEqual(authorsText(element), PROSE.repeat(21));
  });

  for (const [how, hideAndRefresh] of Object.entries({
    hidden: ($element) => $element.hide().expander('refresh').show(),
    'hidden and suspended': ($element) => $element.hide().expander('suspend').expander('refresh').show(),
    detached: ($element) => $element.detach().expander('refresh').appendTo(stage),
  })) {
    for (const startExpanded of [false, true]) {
      test(`${how} content keeps its cut, startExpanded ${startExpanded}`, async (assert) => {
        const element = expander(LONG, { maxLines: 2, startExpanded });
        const [events, shown] = [eventsOn(element), shownText(element)];
        hideAndRefresh($(element));
        assert.strictEqual(summaryOf(element), shown);
        await frames();
        assert.deepEqual([summaryOf(element), events], [shown, []]);
      });
    }
  }

  test('what was set up or refreshed while hidden is cut in the first frame that shows it', async (assert) => {
    const tab = mount(`<div>${LONG}</div><div>${POST}</div>`, 'display: none');
    const set = $(tab.children).expander({ ...INSTANT, maxLines: 2 });
    const lines = () => set.get().map((one) => Math.round((one.querySelector('p') ?? one).offsetHeight / 24));
    for (const count of [2, 1]) {
      await frames();
      tab.style.display = '';
      assert.deepEqual(await atNextPaint(lines), [count, count]);
      await frame();
      tab.style.display = 'none';
      set.expander('refresh', { maxLines: 1 });
    }
  });
});
