// Puts each example's code under it.
$('.examples > article').each((_index, example) => {
  const source = $(example).find('[data-show-markup]').html() ?? String(window.examples[example.id]);
  // The first and last lines are the function's braces, or blank.
  const lines = source.split('\n').slice(1, -1);
  const indent = lines[0].search(/\S/);
  const imports = $(example).find('[data-import]').data('import');
  $('<code>')
    .text((imports ? `${imports}\n\n` : '') + lines.map((line) => line.slice(indent)).join('\n'))
    .appendTo($('<pre>').appendTo(example));
});
