// What the playground says about a preview. It asks the library, and does not count or search by rules of its own.
window.messages = (() => {
  const list = new Intl.ListFormat('en');
  const isCut = (target) => target.cut ?? target.hasAttribute('data-expander-state');

  function wouldBeCut(target, options) {
    const copy = $(target.cloneNode(true)).insertAfter(target);
    const answer = isCut(copy.expander({ ...options, trigger: null })[0]);
    copy.expander('destroy').remove();
    return answer;
  }

  function whyNotCut({ target, options, settings: { limit, amount } }) {
    if (!options) return 'at this width the content is within the limit, or within the tolerance';
    if (limit === 'marker')
      return `the plugin finds no place in the preview where it can cut before ${options.sliceOn}`;
    if (limit === 'maxItems')
      return `the plugin finds no item beyond the first ${amount}. The items are the children of <${target.localName}>`;
    if (/Lines|Height/.test(limit)) return 'at this width the content is within the limit, or cannot be divided';
    return wouldBeCut(target, { ...options, widow: 0 })
      ? 'fewer than four words would be hidden'
      : 'the content is within the limit, or cannot be divided';
  }

  function statusOf(preview) {
    const { target, ownDetails, isEmpty } = preview;
    if (isEmpty) return 'The preview is empty, so there is nothing to cut.';
    if (!isCut(target)) return `Nothing is cut: ${whyNotCut(preview)}.`;
    const controlled = $(target.getRootNode()).find('[aria-controls]').attr('aria-controls')?.split(' ') ?? [];
    const isOverruled = preview.settings.limit !== 'maxItems' && controlled.includes(ownDetails?.id);
    return isOverruled
      ? 'The HTML has an element with the class “details”. The plugin hides that, whatever the limit.'
      : '';
  }

  /** Whether the HTML would close the element around it too early, or keep it from closing. */
  function breaksOut(source) {
    const { content } = Object.assign(document.createElement('template'), { innerHTML: `<div>${source}\n</div><hr>` });
    return content.childNodes.length !== 2;
  }

  function noticesFor(source, { leftOut, boxes }) {
    const notices = [
      boxes.length && 'The preview fetches nothing, so it shows pictures, videos and iframes as empty boxes.',
      boxes.some(({ isGuess }) => isGuess) &&
        'The size of one is unknown, so the cut may differ on your page. Give it a width and a height.',
      leftOut.length &&
        `To keep this page safe, the preview leaves out ${list.format(leftOut)}. The code keeps all of your HTML.`,
      leftOut.some((name) => /^(<|style$)/.test(name)) && 'Its cut may therefore differ.',
      /<t[rdh][\s>]/i.test(source) &&
        !/<table/i.test(source) &&
        'Rows and cells need a <table> around them, or the browser drops their tags.',
      breaksOut(source) && 'The HTML leaves a tag open, or closes one too many. Correct that before you use the code.',
    ];
    return notices.filter(Boolean).join(' ');
  }

  const askToCorrect = (labels) => `First correct ${list.format(labels.map((label) => `“${label}”`))}.`;

  return { statusOf, noticesFor, askToCorrect };
})();
