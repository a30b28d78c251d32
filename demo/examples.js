// A page opened from disk cannot import a module, so the build gives the core a global here.
const { expander } = window.expanderCore;

// Each example by its id. The page shows the very code that it runs.
window.examples = {
  reviews() {
    $('.review').expander({ maxLines: 3 });
  },
  styled() {
    $('.prose').expander({ maxLines: 5 });
  },
  button() {
    $('.cabin').expander({ maxLines: 2, trigger: '.show' });
  },
  tags() {
    $('#tags .tags').expander({
      maxLines: 2,
      expandPrefix: '',
      expandText: '+{{count}}',
      userCollapseText: 'Fewer',
    });
  },
  core() {
    expander('.log', { maxLines: 2 });
  },
  article() {
    $('.story').expander({ showWordCount: true });
  },
  scripts() {
    $('.phrase').expander({ slicePoint: 20 });
  },
  effects() {
    $('.notice').expander({
      slicePoint: 45,
      expandEffect: 'fadeIn',
      collapseEffect: 'fadeOut',
      collapseTimer: 4000,
    });
  },
  form() {
    $('.booking').expander({
      sliceOn: 'Tell us',
      expandPrefix: ' ',
      expandText: 'Book a group',
      userCollapseText: 'Close',
    });
  },
  filters() {
    $('.facets').expander({
      maxItems: 3,
      expandPrefix: '',
      expandText: 'Show {{count}} more',
      userCollapseText: 'Show fewer',
    });
  },
  authors() {
    $('.authors').expander({
      maxItems: 3,
      tolerance: 1,
      expandPrefix: '',
      expandText: 'and {{count}} more',
      userCollapseText: '(fewer)',
    });
  },
  comments() {
    $.expander.watch('.comment', { maxLines: 2 });

    $('.load').on('click', () => {
      $('<p class="comment">').text('And another thing. '.repeat(12)).appendTo('.thread');
    });
  },
  stream() {
    const reply = document.querySelector('.reply');
    const words = reply.textContent.match(/\S+\s*/g);
    let timer;

    $('.write').on('click', () => {
      const rest = [...words];
      clearInterval(timer);
      reply.replaceChildren();
      timer = setInterval(() => {
        reply.append(rest.shift());
        if (!rest.length) clearInterval(timer);
      }, 60);
    });
  },
  questions() {
    $('#faq').expanderSections({ trigger: 'h4' });
  },
};
