// The stylesheet of the shadow tree. There is one for each value of `lines`, which is written into its text. As a custom
// property, the number would be inherited by all the content, and would restyle it.
import { linesOf } from './attributes';
import css from './shadow.css';
import type { View } from './view';

const sheets = new Map<string, CSSStyleSheet>();

function sheetFor(lines: string): CSSStyleSheet {
  if (!sheets.has(lines)) {
    // A strict CSP blocks a `style` element, but allows a constructed sheet.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css.replaceAll('LINES_ATTRIBUTE', lines));
    sheets.set(lines, sheet);
  }
  return sheets.get(lines)!;
}

export function adoptSheet({ host }: View): void {
  // Any other document refuses the sheet.
  if (host.ownerDocument !== document) return;
  const root = host.shadowRoot!;
  const ours = [...sheets.values()];
  const pagesOwn = [...root.adoptedStyleSheets].filter((sheet) => !ours.includes(sheet));
  root.adoptedStyleSheets = [sheetFor(String(linesOf(host))), ...pagesOwn];
}
