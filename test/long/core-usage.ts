// Compiled against the packed package, with neither jQuery nor its types, under `import` and under `require`.
import { expander, watch, type ExpanderOptions, type Expanders } from 'jquery-expander/core';

const options: ExpanderOptions = { maxLines: (element) => (element.offsetWidth > 500 ? null : 3), trigger: '.go' };
const reviews: Expanders = expander(document.querySelectorAll('p'), options);
reviews.suspend();
reviews.refresh({ findable: reviews.isExpanded() });
watch('.x', {
  collapseEffect(speed, done) {
    this[0].animate({ opacity: 0 }, speed).onfinish = done;
  },
})();
document.addEventListener('expander:cut', (event) => event.detail.byUser satisfies boolean);
document.addEventListener('expander:expand', (event) => event.detail.byUser satisfies boolean);

expander('.x', { expandText: (element, { items }) => element.title + items.toFixed() });

// @ts-expect-error There is no such count.
expander('.x', { expandText: (_, { lines }) => `${lines}` });
// @ts-expect-error An option of the plugin alone.
expander('.x', { onSlice() {} });
// @ts-expect-error A named speed.
expander(document.body, { expandSpeed: 'slow' });
