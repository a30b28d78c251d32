// Turns the playground's settings into a page's markup and call. The preview and the code to copy are both made here.
window.snippetFor = (() => {
  const BUTTON = '<button class="toggle" type="button" data-replace-text="Show less" hidden>Show all</button>';
  const parse = (html) => Object.assign(document.createElement('template'), { innerHTML: html });
  const quote = (text) => `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
  // A string must not end the script that it stands in.
  const literal = (value) => (value === Infinity ? value : JSON.stringify(value).replace(/<(?=\/?script)/gi, '\\x3c'));

  /** A limit in lines or pixels gives the preview's result only at the preview's width, and in its font. */
  const dependsOnFont = ({ limit }) => /Lines|Height/.test(limit);
  const styleFor = (selector, settings) =>
    dependsOnFont(settings)
      ? `<style>${selector} { max-width: ${settings.width}px; font: 1rem/1.55 system-ui, sans-serif; }</style>\n`
      : '';

  /** The plugin looks for a tag as the browser writes it, which is `<br>` for `<br />`. */
  const asBrowserWrites = (marker) =>
    marker.replace(/<[a-z][^<>]*>/gi, (tag) => /^<[^>]*>/.exec(parse(tag).innerHTML)?.[0] ?? tag);

  function forElement(settings) {
    const { source: html, limit, amount, tolerance, expandText, userCollapseText, userCollapse } = settings;
    const attributes = [
      limit === 'maxLines' ? `lines="${amount}"` : `lines="none" style="--max-height: ${amount}px"`,
      tolerance > 0 && `tolerance="${tolerance}"`,
      expandText !== 'read more' && `more=${quote(expandText)}`,
      userCollapse ? userCollapseText !== 'read less' && `less=${quote(userCollapseText)}` : 'open-only',
    ];
    const markup = `<read-more ${attributes.filter(Boolean).join(' ')}>\n${html}\n</read-more>`;
    const files = '<link rel="stylesheet" href="read-more.css">\n<script src="read-more.min.js" defer></script>';
    return { markup, selector: 'read-more', code: `${files}\n${styleFor('read-more', settings)}\n${markup}` };
  }

  /** Only those that differ from the defaults. */
  function optionsFor({ limit, amount, trigger, ...settings }) {
    const options = { ...(limit === 'marker' ? { slicePoint: Infinity, widow: 0 } : { [limit]: amount }), ...settings };
    options.sliceOn &&= asBrowserWrites(options.sliceOn);
    if (options.expandEffect === 'fadeIn') options.collapseEffect = 'fadeOut';
    // Without the option the plugin chooses, whereas `false` would force the wrappers.
    options.inPlace ||= undefined;
    if (trigger) options.trigger = '.toggle';
    const { defaults } = $.expander;
    return Object.entries(options).filter(
      ([name, value]) => name in defaults && value !== undefined && value !== defaults[name],
    );
  }

  const isContent = (node) =>
    node instanceof Element ? !node.matches('script, style, link') : node instanceof Text && node.data.trim();

  /** Someone who pastes one list or table wants its items to be counted. Returns the elements down to that list. */
  function pathToItems(parent) {
    const [only, second] = [...parent.childNodes].filter(isContent);
    const isAlone = only instanceof Element && !second;
    const isList = /^(ul|ol|dl|table)$/.test(parent.localName);
    return isAlone && !isList ? [only, ...pathToItems(only)] : [];
  }

  function forPlugin(settings) {
    const { content } = parse(settings.source);
    let id = 'text';
    while (content.getElementById(id)) id = `my-${id}`;
    const path = settings.limit === 'maxItems' ? pathToItems(content) : [];
    const selector = [`#${id}`, ...path.map(({ localName }) => CSS.escape(localName))].join(' > ');
    const markup = `<div id="${id}">\n${settings.source}\n</div>${settings.trigger ? `\n${BUTTON}` : ''}`;

    const options = optionsFor(settings);
    // A selector finds a trigger only beside the element that is set up, and the list is further inside.
    const codeFor = (name, value) => (name === 'trigger' && path.length ? `$('#${id} + .toggle')` : literal(value));
    const lines = options.map(([name, value]) => `  ${name}: ${codeFor(name, value)},\n`).join('');
    const files = '<script src="jquery.min.js"></script>\n<script src="jquery.expander.min.js"></script>';
    const call = `$('${selector}').expander(${lines && `{\n${lines}}`});`;
    return {
      markup,
      selector,
      options: Object.fromEntries(options),
      code: `${styleFor(`#${id}`, settings)}${markup}\n\n${files}\n<script>\n${call}\n</script>`,
    };
  }

  return (settings) => ({
    ...(settings.product === 'element' ? forElement : forPlugin)(settings),
    dependsOnFont: dependsOnFont(settings),
  });
})();
