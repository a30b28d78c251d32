// A table gives each column a width by the length of its text. An open cell would squeeze its neighbours, which would
// be cut shorter, and so be squeezed again. So the row keeps its widths for as long as the cell is open.
import { childrenOf, closest, computedStyle } from '../../dom/built-ins';
import { pin } from '../../dom/styles';
import type { Expander } from '../element/expander';
import type { Write } from '../markup/markup';

export function planHoldingColumns(expander: Expander): Write | undefined {
  const cell = expander.size && !expander.columnPins && closest(expander.root, 'td,th');
  if (!cell || !cell.offsetWidth || computedStyle(cell).display !== 'table-cell') return;
  const cells = childrenOf(cell.parentElement!);
  if (cells.length < 2) return;
  const widths = cells.map((one) => computedStyle(one).width);
  return () => {
    expander.columnPins = cells.flatMap((one, index) => pin(one, { width: [widths[index], widths[index]] }) ?? []);
  };
}

export function releaseColumns(expander: Expander): void {
  for (const animation of expander.columnPins ?? []) animation.cancel();
  expander.columnPins = undefined;
}
