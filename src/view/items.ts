import type { Cut } from '../cut/cut';
import type { Expander } from '../expander';
import { addClasses } from '../shared/attributes';
import type { Undo } from '../shared/undo';
import { borrow } from './borrow';
import { create, setDisplay } from './create';
import type { Links } from './links';
import type { Markup } from './view';

/** Items are hidden where they stand. The links go into one more child, of a kind that is valid there. */
export function splitItems({ settings }: Expander, cut: Cut, { more, less }: Links, undos: Undo[]): Markup {
  const details = cut.items!;
  const [first] = details;
  const holder = create(first.matches('li,tr') ? first.localName : 'div');
  const { cells } = first as HTMLTableRowElement;
  let cell = holder;

  if (cells) {
    cell = holder.appendChild(create('td'));
    (cell as HTMLTableCellElement).colSpan = [...cells].reduce((sum, { colSpan }) => sum + colSpan, 0);
  }
  cell.append(more, less ?? '');
  first.parentNode!.append(holder);
  undos.push(() => holder.remove());
  for (const item of details) undos.push(addClasses(item, settings.detailClass));

  return {
    details,
    displays: details.map((item) => borrow(item, undos)),
    arrange(expanded) {
      // As a block, a list item has no marker and takes no number.
      setDisplay(holder, !expanded || !!less, cells ? '' : 'block');
      setDisplay(less, expanded);
    },
  };
}
