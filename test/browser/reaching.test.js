import {
  $,
  CUT,
  eventOn,
  expander,
  inBothMarkups,
  isExpanded,
  less,
  more,
  mount,
  PROSE,
  sleep,
  stage,
  TEN,
  test,
  until,
} from './helpers.js';

inBothMarkups('what is hidden can be reached', () => {
  for (const [name, html] of Object.entries({
    'a later paragraph': `<p>${PROSE}</p><p><input type="checkbox" required> I agree</p>`,
    'the label that is cut': `<label>${PROSE}<input required></label>`,
    'the element itself': `${PROSE}<select required></select>`,
  })) {
    test(`a required field in ${name} gets focus when the form is submitted`, (assert) => {
      const form = mount(`<div>${html}</div>`, '', 'form');
      $(form.firstChild).expander();
      form.requestSubmit();
      assert.deepEqual([isExpanded(form.firstChild), document.activeElement.required], [true, true]);
    });
  }

  test('a field that can be seen opens nothing', (assert) => {
    const form = mount(`<div><input required>${PROSE}</div>`, '', 'form');
    $(form.firstChild).expander();
    form.requestSubmit();
    assert.false(isExpanded(form.firstChild));
  });

  test('a required field in a shadow root is reached too', (assert) => {
    const root = mount('').attachShadow({ mode: 'open' });
    root.innerHTML = `<form><div>${PROSE}<input required></div></form>`;
    $(root.querySelector('div')).expander();
    root.firstChild.requestSubmit();
    assert.true(root.activeElement?.required);
  });

  test('a link to a hidden id opens it every time, unless the page cancels the click', async (assert) => {
    const element = expander(`<p>${PROSE}</p><p id="deep">Here</p>`);
    const link = mount('<a href="#deep"><b>Go</b></a>').querySelector('b');
    link.addEventListener('click', (event) => event.stopPropagation());
    for (let round = 0; round < 2; round++) {
      link.click();
      await until(() => isExpanded(element));
      less(element).click();
    }
    link.addEventListener('click', (event) => event.preventDefault());
    link.click();
    stage.click();
    await sleep(0);
    assert.false(isExpanded(element));
  });

  test('a collapseTimer that is too large for a timer means never', async (assert) => {
    const all = [Infinity, 2 ** 31, 2 ** 32 + 1, 30].map((collapseTimer) => expander(TEN, { ...CUT, collapseTimer }));
    for (const element of all) more(element).click();
    await eventOn(all[3], 'expander:collapsed');
    assert.deepEqual(all.map(isExpanded), [true, true, true, false]);
  });
});
