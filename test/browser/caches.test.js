// The JSON files are markup that versions 3.1.0 and 3.5.0 cut, as a page cache would keep it. Never regenerate them.
import laterFixtures from './format-1-by-3.5.0.json';
import fixtures from './format-1.json';
import { $, CUT, inBothMarkups, isShown, mount, shownText, test } from './helpers.js';

inBothMarkups('cached markup of format 1', () => {
  for (const { name, options, html, ...states } of [...fixtures, ...laterFixtures]) {
    for (const [state, cached] of Object.entries(states)) {
      test(`${name}, ${state}: is cut afresh, and put back whole`, (assert) => {
        const [page, model] = [cached, html].map((markup) => mount(markup));
        const set = $([page, model])
          .find('.x')
          .expander({ ...CUT, ...options });
        assert.strictEqual(shownText(page), shownText(model));
        set.expander('destroy');
        assert.strictEqual(page.innerHTML, html);
      });
    }

    test(`${name}: opens on a click, with nothing set up`, (assert) => {
      const page = mount(states.closed);
      const opener = () => [...page.querySelectorAll('[data-expander-control]')].find(isShown);
      for (let count = 0; count < 2; count++) opener()?.click();
      assert.strictEqual(page.innerHTML, html);
    });
  }
});
