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
