import assert from 'node:assert/strict';
import { pageTests } from '../page/helpers.mjs';
import { bundled, HEAD, nextFrames, script, shown, SUMMARY, testsInBothMarkups, TEXT } from './helpers.mjs';

const inBothMarkups = testsInBothMarkups();
const test = pageTests();
const REACT = bundled(`window.React = require('react');
  window.ReactDOM = { ...require('react-dom'), ...require('react-dom/client') };`);

inBothMarkups('React: new text replaces all of the old', async ({ page, open, defaults }) => {
  await open(`${HEAD}${defaults}${REACT}<div id="app"></div><script>
    function Review({ text }) {
      const ref = React.useRef();
      React.useEffect(() => {
        const $element = $(ref.current).expander();
        return () => void $element.expander('destroy');
      }, [text]);
      return React.createElement('div', { ref, className: 'x' }, React.createElement('p', null, text));
    }
    const root = ReactDOM.createRoot(app);
    show = (text) => ReactDOM.flushSync(() => root.render(React.createElement(Review, { text })));
  </script>`);
  for (const [text, want] of [
    [TEXT, SUMMARY],
    ['A new text.', 'A new text.'],
    [TEXT, SUMMARY],
  ]) {
    await page.evaluate((next) => show(next), text);
    assert.equal(await shown(page), want);
  }
});

// Each defines `show`, which renders a paragraph for each name.
const FRAMEWORKS = {
  React: `${REACT}<script>
    const root = ReactDOM.createRoot(app);
    const paragraph = (name) => React.createElement('p', { key: name }, name + ' ' + TEXT);
    show = (names) => ReactDOM.flushSync(() => root.render(React.createElement('div', { className: 'x' }, names.map(paragraph))));
  </script>`,
  Vue: `${script('vue/dist/vue.global.js')}<script>
    const names = Vue.ref([]);
    Vue.createApp({ setup: () => ({ names, TEXT }), template: '<div class="x"><p v-for="name in names" :key="name">{{ name }} {{ TEXT }}</p></div>' }).mount(app);
    show = (next) => ((names.value = next), Vue.nextTick());
  </script>`,
};
const CHANGES = ['abcd', 'dabc', 'ac', 'bc', 'cba', 'b', 'aedbc'];

for (const [framework, scripts] of Object.entries(FRAMEWORKS)) {
  test(
    `${framework} adds, removes and reorders paragraphs in a collapsed element, which then opens to them`,
    async ({ page, open }) => {
      await open(
        `<!doctype html><meta charset="utf-8"><div id="app"></div><script>TEXT = '${TEXT}'</script>${scripts}`,
      );
      await page.evaluate(async () => (window.core = await import('/dist/core.mjs')));
      for (const names of CHANGES) {
        await page.evaluate(async () => {
          await show(['a', 'b', 'c']);
          window.set = core.expander('.x');
        });
        await nextFrames(page);
        await page.evaluate((next) => show(next), [...names]);
        await nextFrames(page);
        await page.click('.more-link');
        assert.equal(await shown(page), `${[...names].map((name) => `${name} ${TEXT}`).join(' ')} read less`, names);
        await page.click('.less-link');
        assert.match(await shown(page), new RegExp(`^${names[0]} The ferry.{70,100}… read more$`), names);
        await page.evaluate(() => set.destroy());
      }
    },
    { reducedMotion: 'reduce' },
  );
}
