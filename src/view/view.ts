import type { Cut } from '../cut/cut';
import type { Undo } from '../shared/undo';
import type { Links } from './links';

/** Content as one kind of markup has split it. */
export interface Markup {
  /** The elements that collapsing hides. */
  details: HTMLElement[];
  /** Their inline `display` while they are shown. */
  displays: string[];
  /** Puts the content where it belongs in that state. Showing and hiding the details is not its job. */
  arrange(expanded: boolean): void;
}

export interface View extends Markup, Links {
  cut: Cut;
  /** What brings the content back. */
  undos: Undo[];
  /** What ends hiding the details until they are found. */
  findableUndos: Undo[];
}
