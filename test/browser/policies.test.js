import { $, CUT, eventOn, inBothMarkups, isInPlace, mount, squeeze, TEN, test, until } from './helpers.js';

// jQuery 4 is the first that loads under a strict policy. Older ones misjudge the browser, so they load before it holds.
const isOld = parseInt($.fn.jquery) < 4;
const POLICY = `<meta http-equiv="content-security-policy"
  content="style-src 'self'${isOld ? '' : "; require-trusted-types-for 'script'"}">`;

/** A page of its own under the policy. `violations` gives those since it loaded. */
async function strictPage(html) {
  const scripts = [...document.scripts].filter(({ src }) => /\/jquery[\w.-]*\.js/.test(src));
  const iframe = mount('<iframe width="600" height="300"></iframe>').firstChild;
  const loading = scripts.map(({ src }) => `<script src="${src}"></script>`).join('');
  const page = `<!doctype html>${isOld ? loading + POLICY : POLICY + loading}<body>${html}`;
  iframe.src = URL.createObjectURL(new Blob([page], { type: 'text/html' }));
  do await eventOn(iframe, 'load');
  while (!iframe.contentWindow.jQuery);
  const { document: inner, jQuery } = iframe.contentWindow;
  jQuery.expander.defaults.inPlace = isInPlace();

  const seen = [];
  inner.addEventListener('securitypolicyviolation', ({ target, violatedDirective }) =>
    seen.push(target.localName === 'samp' ? 'probe' : `${violatedDirective} on ${target.localName}`),
  );
  // Reports come in order, so one that is provoked here comes after all the others, and shows that the policy holds.
  async function violations() {
    const probe = inner.body.appendChild(inner.createElement('samp'));
    probe.setAttribute('style', 'color: red');
    await until(() => seen.includes('probe'));
    probe.remove();
    return seen.splice(0).filter((name) => name !== 'probe');
  }
  await violations();
  return { $: jQuery, violations };
}

async function change($element, method) {
  const hasEnded = eventOn($element[0], method === 'expand' ? 'expander:expanded' : 'expander:collapsed');
  $element.expander(method);
  await hasEnded;
}

inBothMarkups('a strict CSP', () => {
  for (const [expandEffect, collapseEffect] of [
    ['slideDown', 'slideUp'],
    ['fadeIn', 'fadeOut'],
    ['show', 'hide'],
  ]) {
    for (const findable of [false, true]) {
      test(`${expandEffect}, findable: ${findable}: a script's styles stay, and blocked ones stay blocked`, async (assert) => {
        const { $, violations } = await strictPage(`<div class="x" style="display:grid">
          <p style="display:table;color:blue">${TEN}</p><p class="set">a</p><p style="display:table;color:blue">b</p></div>`);
        const $element = $('.x').css({ maxHeight: '20px', overflow: 'hidden' });
        $('.set').css({ display: 'flex', color: 'red' });
        const looks = () =>
          $('p')
            .get()
            .map((element) => `${$(element).css('display')} ${$(element).css('color')}`);
        const before = looks();
        assert.deepEqual(before, ['block rgb(0, 0, 0)', 'flex rgb(255, 0, 0)', 'block rgb(0, 0, 0)']);

        $element.expander({ ...CUT, expandEffect, collapseEffect, expandSpeed: 20, collapseSpeed: 20, findable });
        assert.false(looks().join().includes('0, 0, 255'), 'collapsed');
        await change($element, 'expand');
        assert.deepEqual(looks(), before, 'expanded');
        await change($element, 'collapse');
        $element.expander('destroy');
        assert.deepEqual([looks(), $element.css('max-height'), await violations()], [before, '20px', []]);
      });
    }
  }

  for (const attributes of ['', 'onclick="window.isClicked = true"', 'style="color:blue"']) {
    test(`a hidden trigger keeps its style and its handler: ${attributes}`, async (assert) => {
      const { $, violations } = await strictPage(`<p>${TEN}</p><button hidden ${attributes}>More</button>`);
      const button = $('button').css('color', 'red')[0];
      const { onclick } = button;
      $('p').expander({ ...CUT, trigger: 'button' });
      button.click();
      assert.strictEqual(squeeze($('p')[0].innerText), TEN);
      $('p').expander('destroy');
      assert.deepEqual(
        [button.hidden, button.style.cssText, (onclick ?? button.onclick) === button.onclick, await violations()],
        [true, 'color: red;', true, []],
      );
    });
  }

  test('the twin of an inline element gets no style that was blocked', async (assert) => {
    const { $, violations } = await strictPage(`<p>one <b style="color:blue">two three</b> ${TEN}</p>`);
    $('p').expander({ ...CUT, startExpanded: true, onSlice: ({ summary }) => summary });
    assert.deepEqual([$('b').last().css('color'), await violations()], ['rgb(0, 0, 0)', []]);
  });

  test('sections keep the styles that a script has set', async (assert) => {
    const { $, violations } = await strictPage('<dl><dt>Q</dt><dd hidden>A</dd></dl>');
    $('dd').css('color', 'red');
    $('dl').expanderSections({ trigger: 'dt' }).expanderSections('expand').expanderSections('destroy');
    assert.deepEqual([$('dd')[0].outerHTML, await violations()], ['<dd hidden="" style="color: red;">A</dd>', []]);
  });
});
