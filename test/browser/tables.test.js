import { $, frames, inBothMarkups, INSTANT, less, LONG, more, mount, PROSE, summaryOf, test } from './helpers.js';

inBothMarkups('cells of a table with automatic columns', () => {
  for (const [name, cell] of Object.entries({
    cells: '<td class="x">$</td>',
    'blocks in cells': '<td><div class="x">$</div></td>',
  })) {
    const rowOf = (...texts) => `<tr><td>Monday</td>${texts.map((text) => cell.replace('$', text)).join('')}</tr>`;
    async function mountTable() {
      const table = mount(rowOf(LONG, PROSE.repeat(2)) + rowOf(LONG, LONG), 'width: 100%', 'table');
      const all = $(table)
        .find('.x')
        .expander({ ...INSTANT, maxLines: 2 })
        .get();
      await frames();
      return { table, all };
    }

    test(`${name}: opening one leaves the others as they are, and closing it brings all back`, async (assert) => {
      const { table, all } = await mountTable();
      const look = (elements) => elements.map((one) => [one.offsetWidth, summaryOf(one)]);
      const before = look(all);
      more(all[0]).click();
      await frames(6);
      assert.deepEqual([all[0].offsetWidth, look(all.slice(1))], [before[0][0], before.slice(1)]);
      less(all[0]).click();
      await frames(6);
      assert.deepEqual([look(all), table.getAnimations({ subtree: true })], [before, []]);
    });

    test(`${name}: the table follows a resize while one is open, and destroy lets go`, async (assert) => {
      const { table, all } = await mountTable();
      more(all[0]).click();
      table.style.width = '480px';
      await frames(6);
      assert.deepEqual([table.offsetWidth, all[1].offsetWidth > 120], [480, true]);
      $(all).expander('destroy');
      assert.deepEqual(table.getAnimations({ subtree: true }), []);
    });
  }
});
