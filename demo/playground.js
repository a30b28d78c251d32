$(() => {
  const { clean, fields, snippetFor } = window;
  const CALLBACKS = ['beforeExpand', 'afterExpand', 'onCollapse', 'afterCollapse'];
  const list = new Intl.ListFormat('en');
  // In a shadow root, the pasted classes and ids mean nothing to this page, nor its styles to them.
  const result = $('#preview')[0].attachShadow({ mode: 'open' }).appendChild($('<div id="result">')[0]);
  let target;

  function log(name, byUser) {
    $('<code>')
      .text(typeof byUser === 'boolean' ? `${name}(${byUser})` : name)
      .appendTo('#log');
    $('#log').children().slice(0, -8).remove();
  }

  function whyNotCut({ product, limit, amount, sliceOn }) {
    const text = target.textContent.trim().replace(/\s+/g, ' ');
    if (limit === 'marker') return `the HTML has no ${sliceOn} with something after it`;
    if (limit === 'maxItems')
      return `there are no more than ${amount} items, which are the children of <${target.localName}>`;
    if (/Lines|Height/.test(limit)) {
      const rest = product === 'element' ? ', or within the tolerance' : ', or cannot be divided';
      return `at this width the content is within the limit${rest}`;
    }
    const [count, unit] = limit === 'maxWords' ? [text.split(' ').length, 'words'] : [text.length, 'characters'];
    return count > amount
      ? 'fewer than four words would be hidden, or it cannot be divided'
      : `it has only ${count} ${unit}`;
  }

  function explain() {
    if (!target) return;
    const isCut = target.cut ?? target.hasAttribute('data-expander-state');
    $('#status').text(isCut ? '' : `Nothing is cut: ${whyNotCut(fields.read())}.`);
  }

  function preview(settings) {
    const { html, leftOut } = clean(settings.source);
    const { markup, selector, options, code } = snippetFor(html, settings);
    $('#left-out').text(leftOut.length ? `Left out, to keep this page safe: ${list.format(leftOut)}.` : '');
    // The part that the settings change is at the end for the plugin, and at the start for the element.
    $('#call')
      .text(code)
      .parent()
      .scrollTop(options ? 1e6 : 0);
    result.innerHTML = markup;
    target = result.querySelector(selector);
    const callbacks = CALLBACKS.map((name) => [name, (argument) => log(name, argument)]);
    if (options) $(target).expander({ ...options, ...Object.fromEntries(callbacks) });
    // The element is measured at the start of the next frame.
    requestAnimationFrame(() => requestAnimationFrame(explain));
  }

  function update() {
    fields.showThoseThatApply();
    fields.store();
    const bad = fields.check();
    $(target).expander('destroy');
    target = undefined;
    $(result).add('#log, #call, #left-out').empty();
    $('#copy')
      .text('Copy')
      .prop('disabled', bad.length > 0);
    $('#status').text(bad.length ? `First mend ${list.format(bad.map((label) => `“${label}”`))}.` : '');
    if (!bad.length) preview(fields.read());
  }

  $('#controls').on('input', update).add(result).on('submit', false);
  $(result).on('click', 'a[href], area', (event) => event.preventDefault());
  // The element's events do not bubble.
  for (const type of ['beforetoggle', 'toggle', 'cutchange'])
    result.addEventListener(type, (event) => event.target === target && log(type), true);
  for (const type of ['expander:cut', 'expander:uncut', 'cutchange']) result.addEventListener(type, explain, true);

  // The slider and the frame's own corner both set the width.
  $('#width')
    .on('input', ({ target: { value } }) => $('#frame').outerWidth(value))
    .trigger('input');
  new ResizeObserver(([{ target: frame }]) => {
    $('#width').val(frame.offsetWidth);
    $('#width-value').text(`${frame.offsetWidth} px`);
    fields.store();
  }).observe($('#frame')[0]);

  $('#copy').on('click', async ({ target: button }) => {
    try {
      await navigator.clipboard.writeText($('#call').text());
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren($('#call')[0]);
      button.textContent = 'Selected';
    }
  });
  update();
});
