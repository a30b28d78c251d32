$(() => {
  const { defaults } = $.expander;
  const CALLBACKS = ['onSlice', 'beforeExpand', 'afterExpand', 'onCollapse', 'afterCollapse'];
  const fields = $('#controls [name]').get();
  const $result = $('#result');

  function readField({ name, type, checked, value }) {
    if (name === 'trigger') return checked ? value : null;
    if (type === 'checkbox') return checked;
    if (type === 'number') return Number(value);
    return name.endsWith('Text') ? window.sanitize(value).innerHTML : value || null;
  }

  /** Only the options that differ from the defaults. */
  function readOptions() {
    const options = { [$('#limit').val()]: Number($('#amount').val()) };
    for (const field of fields) options[field.name] = readField(field);
    if (options.expandEffect === 'fadeIn') options.collapseEffect = 'fadeOut';
    return Object.entries(options).filter(([name, value]) => value !== defaults[name]);
  }

  function log(name, byUser) {
    $('<code>')
      .text(typeof byUser === 'boolean' ? `${name}(${byUser})` : name)
      .appendTo('#log');
    $('#log').children().slice(0, -8).remove();
  }

  function update() {
    const options = readOptions();
    const lines = options.map(([name, value]) => `  ${name}: ${JSON.stringify(value)},\n`).join('');
    const callbacks = CALLBACKS.map((name) => [name, (argument) => log(name, argument)]);
    $('#call').text(`$('.text').expander(${lines && `{\n${lines}}`});`);
    $('#copy').text('Copy');
    $('#log, #problem').empty();
    $result
      .expander('destroy')
      .empty()
      .append([...window.sanitize($('#source').val()).childNodes]);
    try {
      $result.expander(Object.fromEntries([...options, ...callbacks]));
    } catch (error) {
      $('#problem').text(error.message);
    }
  }

  for (const field of fields) field[field.type === 'checkbox' ? 'checked' : 'value'] = defaults[field.name] ?? '';
  $('#limit').on('input', () => $('#amount').val($('#limit :selected').data('amount')));
  $('#controls')
    .on('input', update)
    .on('submit', (event) => event.preventDefault());

  // The slider and the frame's own corner both set the width.
  $('#width')
    .on('input', ({ target }) => $('#frame').outerWidth(target.value))
    .trigger('input');
  new ResizeObserver(([{ target }]) => {
    $('#width').val(target.offsetWidth);
    $('#width-value').text(`${target.offsetWidth} px`);
  }).observe($('#frame')[0]);

  $('#copy').on('click', async ({ target }) => {
    try {
      await navigator.clipboard.writeText($('#call').text());
      target.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren($('#call')[0]);
      target.textContent = 'Selected';
    }
  });
  update();
});
