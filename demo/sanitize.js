// Keeps only known text markup, so that pasted HTML can neither run script nor fetch anything.
window.sanitize = (html) => {
  const TAGS =
    'a abbr b bdi blockquote br caption cite code dd del div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s small span strong sub sup table tbody td tfoot th thead tr u ul wbr'.split(
      ' ',
    );
  const TEXT = /^/;
  const ATTRIBUTES = new Map(
    Object.entries({
      alt: TEXT,
      colspan: TEXT,
      dir: TEXT,
      height: TEXT,
      hidden: TEXT,
      lang: TEXT,
      rowspan: TEXT,
      start: TEXT,
      title: TEXT,
      width: TEXT,
      class: /^details$/,
      href: /^(https?:|#)/,
      src: /^data:image\//,
    }),
  );

  // Built anew, node by node, from a template, whose content is inert.
  function copy(source, target) {
    for (const node of source.childNodes) {
      if (node instanceof Text || node instanceof Comment) {
        target.append(node.cloneNode());
      } else if (TAGS.includes(node.localName)) {
        const element = target.appendChild(document.createElement(node.localName));
        for (const { name, value } of node.attributes)
          if (ATTRIBUTES.get(name)?.test(value)) element.setAttribute(name, value);
        copy(node, element);
      } else if (!['script', 'style'].includes(node.localName)) {
        copy(node, target);
      }
    }
    return target;
  }
  return copy(
    Object.assign(document.createElement('template'), { innerHTML: html }).content,
    document.createElement('div'),
  );
};
