// Makes pasted HTML safe for the preview. It keeps its elements, classes, ids and styles, and loses whatever could run,
// fetch, or rise above the page. The code to copy is not cleaned.
window.clean = (() => {
  const FETCHING = /^(src|srcset|poster|background|href|xlink:href)$/;
  // An escape could spell any of these.
  const FETCHING_STYLE = /url\((?!['"]?(#|data:image\/))|image(-set)?\(|src\(|\\/i;

  let boxes;

  DOMPurify.addHook('uponSanitizeElement', (node) => boxes.push(window.turnIntoBox(node)));
  DOMPurify.addHook('uponSanitizeAttribute', ({ localName }, attribute) => {
    const { attrName: name, attrValue: value } = attribute;
    const isLink = localName === 'a' && name === 'href';
    const isAtHand = name !== 'srcset' && (name.endsWith('href') ? /^(#|data:image\/)/ : /^data:image\//).test(value);
    const isText = /^(alt|title|value|href|data-.*|aria-.*)$/.test(name);
    if (FETCHING.test(name) ? !isLink && !isAtHand : !isText && FETCHING_STYLE.test(value)) attribute.keepAttr = false;
  });

  const CONFIG = {
    // A comment may be the marker, and may come first.
    ADD_TAGS: ['#comment', 'iframe'],
    // An iframe has been emptied and given an empty `sandbox` by now. Its border is part of its size.
    ADD_ATTR: ['sandbox', 'frameborder'],
    FORCE_BODY: true,
    FORBID_TAGS: ['style'],
    FORBID_ATTR: ['popover', 'popovertarget', 'command', 'commandfor'],
    // The preview is a shadow root, where no id or name reaches the document.
    SANITIZE_DOM: false,
  };

  /** Gives the `html` that is left, the names of what was `leftOut`, and the `boxes` that stand for pictures and iframes. */
  return (pasted) => {
    boxes = [];
    const html = DOMPurify.sanitize(pasted, CONFIG);
    const names = DOMPurify.removed.map(
      ({ element, attribute }) => attribute?.name ?? `<${element?.nodeName.toLowerCase()}>`,
    );
    // These two are DOMPurify's own.
    const leftOut = names.filter((name) => !/^<(body|remove)>$/.test(name));
    return { html, leftOut, boxes: boxes.filter(Boolean) };
  };
})();
