// From the playground's settings to a page's markup and call. The preview and the copied code are both made of these.
window.snippetFor = (() => {
  const BUTTON = '<button class="toggle" type="button" data-replace-text="Show less" hidden>Show all</button>';
  const parse = (html) => Object.assign(document.createElement('template'), { innerHTML: html });
  const quote = (text) => `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
  // A string must not end the script that it stands in.
  const literal = (value) => (value === Infinity ? value : JSON.stringify(value).replace(/<(?=\/?script)/gi, '\\x3c'));

  function forElement(html, { limit, amount, tolerance, expandText, userCollapseText, userCollapse }) {
    const attributes = [
      limit === 'maxLines' ? `lines="${amount}"` : `lines="none" style="--max-height: ${amount}px"`,
      tolerance > 0 && `tolerance="${tolerance}"`,
      expandText !== 'read more' && `more=${quote(expandText)}`,
      userCollapse ? userCollapseText !== 'read less' && `less=${quote(userCollapseText)}` : 'open-only',
    ];
    const markup = `<read-more ${attributes.filter(Boolean).join(' ')}>\n${html}\n</read-more>`;
    const files = '<link rel="stylesheet" href="read-more.css">\n<script src="read-more.min.js" defer></script>';
    return { markup, selector: 'read-more', code: `${files}\n\n${markup}` };
  }

  /** Only those that differ from the defaults. */
  function optionsFor({ limit, amount, trigger, ...settings }) {
    const options = { ...(limit === 'marker' ? { slicePoint: Infinity, widow: 0 } : { [limit]: amount }), ...settings };
    for (const name of ['expandText', 'userCollapseText']) options[name] &&= window.clean(options[name]).html;
    if (options.expandEffect === 'fadeIn') options.collapseEffect = 'fadeOut';
    if (trigger) options.trigger = '.toggle';
    const { defaults } = $.expander;
    return Object.entries(options).filter(
      ([name, value]) => name in defaults && value !== '' && value !== defaults[name],
    );
  }

  /** Who pastes one list or table means its items, and not the one item that it is. Gives the elements down to it. */
  function pathToItems(parent) {
    const isAlone =
      parent.childElementCount === 1 && parent.textContent.trim() === parent.firstElementChild.textContent.trim();
    const isList = /^(ul|ol|dl|table)$/.test(parent.localName);
    return isAlone && !isList ? [parent.firstElementChild, ...pathToItems(parent.firstElementChild)] : [];
  }

  function forPlugin(html, settings) {
    const template = parse(html);
    const { content } = template;
    let id = 'text';
    while (content.getElementById(id)) id = `my-${id}`;
    const path = settings.limit === 'maxItems' ? pathToItems(content) : [];
    const selector = [`#${id}`, ...path.map(({ localName }) => localName)].join(' > ');

    // A trigger is looked for right after the element that is set up.
    if (settings.trigger && path.length) path.at(-1).after('\n', parse(BUTTON).content);
    const markup = `<div id="${id}">\n${template.innerHTML}\n</div>${settings.trigger && !path.length ? `\n${BUTTON}` : ''}`;

    const options = optionsFor(settings);
    const lines = options.map(([name, value]) => `  ${name}: ${literal(value)},\n`).join('');
    const files = '<script src="jquery.min.js"></script>\n<script src="jquery.expander.min.js"></script>';
    const call = `$('${selector}').expander(${lines && `{\n${lines}}`});`;
    return {
      markup,
      selector,
      options: Object.fromEntries(options),
      code: `${markup}\n\n${files}\n<script>\n${call}\n</script>`,
    };
  }

  return (html, settings) => (settings.product === 'element' ? forElement : forPlugin)(html, settings);
})();
