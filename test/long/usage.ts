// Compiled against the packed package, under `import` and under `require`, after a header that loads both entries.
const options: ExpanderOptions = {
  slicePoint: '80',
  maxLines: 3,
  expandEffect: 'fadeIn',
  expandLabel: (element) => element.title,
};
const chained: JQuery<HTMLParagraphElement> = $<HTMLParagraphElement>('p')
  .expander(options)
  .expander('suspend')
  .expander('refresh', { widow: 0 })
  .expander('toggle');
const isOpen: boolean = chained.expander('isExpanded');
const stop: () => void = $.expander.watch('.x', { findable: isOpen });
stop();

$.expander.defaults.slicePoint = 50;
$.fn.expander.defaults = { widow: 2 };
$('.x').expander({
  onSlice(slice) {
    slice.summary += this.title;
  },
  onCollapse(byUser) {
    this.hidden = byUser;
  },
  collapseEffect(speed, done) {
    this.fadeOut(Number(speed), done);
  },
});
document.addEventListener('expander:expand', (event) => event.detail.byUser satisfies boolean);
$('.x').on('expander:uncut', (event) => event.detail.byUser satisfies boolean);
$('.x').on('expander:collapsed', (event) => event.detail.byUser satisfies boolean);
$('.faq')
  .expanderSections({ trigger: 'h2', startExpanded: '.open' })
  .expanderSections('expand', '#first')
  .expanderSections('destroy');

$('.x').expander({ inPlace: true, trigger: (element) => element.nextElementSibling, maxLines: () => null });
$('.x').expander({ trigger: $<HTMLButtonElement>('button'), maxItems: (list) => list.offsetWidth / 100, tolerance: 1 });
$('.x').expander({ trigger: document.querySelector('button') });
$('.x').expander({ trigger: (element) => $(element).next() });

$('p')
  .expander(isOpen ? 'collapse' : 'refresh')
  .expander(isOpen ? options : 'destroy')
  .addClass('x');
$.expander.defaults.slicePoint = $.expander.defaults.slicePoint * 2 + $.fn.expander.defaults.widow;
$.expander.defaults.slicePoint = '50';
$.expander.defaults.moreClass += $.expander.defaults.lessClass.toUpperCase();
$.expander.defaults.expandText = (_, { words }) => `${words} more`;
$.expander.defaults.maxLines = () => 2;
$('.x').expander({
  ...$.expander.defaults,
  expandSpeed: 'glacial',
  expandEffect(speed, done) {
    this.slideDown({ duration: speed, complete: done });
  },
  userCollapseText(element, hidden) {
    return this.title + element.title + hidden.items.toFixed();
  },
  collapseLabel: (_, { characters }) => (characters ? `${characters}` : null),
});

// @ts-expect-error A second object would be ignored.
$('p').expander({ slicePoint: 3 }, { widow: 3 });
// @ts-expect-error This method takes no options.
$('p').expander('toggle', { widow: 3 });
// @ts-expect-error A filter would be ignored.
$('.faq').expanderSections({ exclusive: true }, '#first');
// @ts-expect-error The result may be a boolean.
$('p').expander(isOpen ? 'isExpanded' : 'toggle') satisfies JQuery;
// @ts-expect-error A label is a string.
$('.x').expander({ expandText: (_, { items }) => items });
// @ts-expect-error A misspelt option.
$('.x').expander({ slicepoint: 1 });
// @ts-expect-error A misspelt method.
$('.x').expander('destory');
// @ts-expect-error A wrong value.
$('.x').expander({ slicePoint: 'abc' });
// @ts-expect-error A misspelt option.
$('.faq').expanderSections({ exclusiv: true });
// @ts-expect-error A misspelt detail.
document.addEventListener('expander:expanded', (event) => event.detail.byUsr);
