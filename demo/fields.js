// The playground's form: which fields apply, what is wrong with them, and keeping them over a reload.
window.fields = (() => {
  const KEY = 'expander-playground';
  const all = $('#playground').find('input[name], select, textarea').get();
  const { product, limit, amount, userCollapse, trigger } = $('#controls')[0].elements;
  const isCheck = ({ type }) => type === 'checkbox' || type === 'radio';

  /** `data-for` lists what a field or a choice needs, all at once. */
  function showThoseThatApply() {
    const isElement = product.value === 'element';
    fitLimitTo(isElement);
    const hasLinks = isElement || !trigger.checked;
    const facts = {
      [product.value]: true,
      [limit.value === 'marker' ? 'marker' : 'amount']: true,
      links: hasLinks,
      less: userCollapse.checked,
    };
    for (const part of $('#controls [data-for]')) {
      part.hidden = !part.dataset.for.split(' ').every((fact) => facts[fact]);
      // Safari shows an option that is only hidden.
      (part.control ?? part).disabled = part.hidden;
    }
  }

  /** The plugin's limit and amount, while the element is shown and cannot use them. */
  let setAside;

  function fitLimitTo(isElement) {
    if (isElement && limit.selectedOptions[0].dataset.for) {
      setAside = [limit.value, amount.value];
      chooseLimit('maxLines');
    } else if (!isElement && setAside) {
      [limit.value, amount.value] = setAside;
      setAside = undefined;
    }
  }

  function chooseLimit(name) {
    limit.value = name;
    amount.value = limit.selectedOptions[0].dataset.amount ?? amount.value;
  }

  function isBad(field) {
    // The plugin's labels are HTML, which may have no text at all.
    const isHtml = field.name.endsWith('Text') && product.value === 'plugin';
    const text = isHtml ? $('<div>').html(window.clean(field.value).html).text() : field.value;
    return !field.disabled && (!field.validity.valid || (field.required && !text.trim()));
  }

  const problemOf = ({ dataset, min, max }) => dataset.problem ?? `Give a whole number from ${min} to ${max}.`;

  /** Marks the fields that are wrong, and returns their labels. */
  function check() {
    $('.problem').remove();
    const bad = all.filter(isBad);
    for (const field of all.filter(({ required }) => required)) {
      const id = bad.includes(field) ? `${field.name}-problem` : null;
      $(field).attr({ 'aria-invalid': id && true, 'aria-describedby': id });
      if (id) $('<span class="problem">').attr({ id }).text(problemOf(field)).insertAfter(field);
    }
    return bad.map(({ labels }) => labels[0].firstChild.data.trim());
  }

  const valueOf = ({ type, checked, value }) =>
    type === 'checkbox' ? checked : type === 'number' ? Number(value) : value;

  /** The values of the fields that apply, by name. */
  const read = () =>
    Object.fromEntries(
      all
        .filter((one) => !one.disabled && (one.type !== 'radio' || one.checked))
        .map((one) => [one.name, valueOf(one)]),
    );

  // Storage may be empty, full or forbidden, and the playground works without it.
  function store() {
    try {
      const values = all.map((one) => (isCheck(one) ? one.checked : one.value));
      sessionStorage.setItem(KEY, JSON.stringify({ values, setAside }));
    } catch {}
  }

  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY));
    if (stored.values.length === all.length) {
      all.forEach((one, index) => (one[isCheck(one) ? 'checked' : 'value'] = stored.values[index]));
      ({ setAside } = stored);
    }
  } catch {}

  $(limit).on('input', () => chooseLimit(limit.value));
  return { showThoseThatApply, check, read, store };
})();
