$(() => {
  const { chooseBackdrop, clean, fields, messages, snippetFor } = window;
  const CALLBACKS = ['beforeExpand', 'afterExpand', 'onCollapse', 'afterCollapse'];
  // In a shadow root, the pasted classes and ids mean nothing to this page, and this page's styles do not reach them.
  const result = $('#preview')[0].attachShadow({ mode: 'open' }).appendChild($('<div id="result">')[0]);
  $(result).before('<style>iframe, video { background: #8885 }</style>');
  /** What is being previewed. It is undefined while a field has a bad value. */
  let preview;

  function log(name, byUser) {
    $('<code>')
      .text(typeof byUser === 'boolean' ? `${name}(${byUser})` : name)
      .appendTo('#log');
    $('#log').children().slice(0, -8).remove();
  }

  function explain() {
    if (preview) $('#status').text(messages.statusOf(preview));
  }

  /** Returns the settings with their HTML made safe, the names of what that left out, and the boxes that it made. */
  function cleaned(settings) {
    const names = settings.product === 'plugin' ? ['source', 'expandText', 'userCollapseText'] : ['source'];
    const results = names.filter((name) => name in settings).map((name) => [name, clean(settings[name])]);
    return {
      safe: { ...settings, ...Object.fromEntries(results.map(([name, { html }]) => [name, html])) },
      leftOut: [...new Set(results.flatMap(([, { leftOut }]) => leftOut))],
      boxes: results.flatMap(([, { boxes }]) => boxes),
    };
  }

  function showPreview(settings) {
    const { safe, ...changes } = cleaned(settings);
    const { markup, selector, options } = snippetFor(safe);
    $('#notices').text(messages.noticesFor(settings.source, changes));
    result.innerHTML = markup;
    chooseBackdrop($('#frame')[0], result);
    const target = result.querySelector(selector);
    const ownDetails = target.querySelector('.details');
    preview = { target, options, settings, ownDetails, isEmpty: !safe.source.trim() };
    if (options?.trigger) options.trigger = result.lastChild;
    const callbacks = CALLBACKS.map((name) => [name, (argument) => log(name, argument)]);
    if (options) $(target).expander({ ...options, ...Object.fromEntries(callbacks) });
    // The element is measured at the start of the next frame.
    $('#status').attr('aria-busy', true);
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        explain();
        $('#status').removeAttr('aria-busy');
      }),
    );
  }

  function showCode() {
    if (!preview) return;
    const { code, options, dependsOnFont } = snippetFor(fields.read());
    $('#font-note').prop('hidden', !dependsOnFont);
    // The part that the settings change is at the end for the plugin, and at the start for the element.
    $('#call')
      .text(code)
      .parent()
      .scrollTop(options ? 1e6 : 0);
    $('#copy').text('Copy');
  }

  function update() {
    fields.showThoseThatApply();
    fields.store();
    const bad = fields.check();
    $(preview?.target).expander('destroy');
    preview = undefined;
    $(result).add('#log, #call, #notices').empty();
    $('#copy').prop('disabled', bad.length > 0);
    $('#font-note').prop('hidden', true);
    $('#status').text(bad.length ? messages.askToCorrect(bad) : '');
    if (bad.length) return;
    showPreview(fields.read());
    showCode();
  }

  $('#controls').on('input', update).add(result).on('submit', false);
  $(result).on('click', 'a[href], area', (event) => event.preventDefault());
  // The element's events do not bubble.
  for (const type of ['beforetoggle', 'toggle', 'cutchange'])
    result.addEventListener(type, (event) => event.target === preview?.target && log(type), true);
  for (const type of ['expander:cut', 'expander:uncut', 'cutchange'])
    result.addEventListener(type, (event) => event.target === preview?.target && explain(), true);

  // The slider and the frame's own corner both set the width. The slider ends where the room for the frame does.
  const [slider, frame] = [$('#width')[0], $('#frame')[0]];
  let shownWidth;
  const sizes = new ResizeObserver(() => {
    const width = Math.round($(frame).width());
    slider.max = Math.floor($(frame.parentNode).width() - ($(frame).outerWidth() - $(frame).width()));
    slider.value = width;
    $('#width-value').text(`${width} px`);
    fields.store();
    if (width !== shownWidth) showCode();
    shownWidth = width;
  });
  $(slider)
    .on('input', () => $(frame).width(slider.value))
    .trigger('input');
  for (const box of [frame, $('.width')[0]]) sizes.observe(box);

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
