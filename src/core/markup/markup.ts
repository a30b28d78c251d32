import type { Cut } from '../locate/cut';
import type { Content } from '../locate/flow';
import type { Owner } from '../marks/marks';
import type { Settings } from '../options/settings';
import type { Links } from './links';
import type { Site } from './site';

/** What is read for a whole set first gives one of these, to be run when all the reading is done. */
export type Write = () => void;

export interface Applied {
  /** What the links control. In place there are none. */
  details: HTMLElement[];
  /** The wrapper that holds the start of block content. */
  summary?: HTMLElement;
  /** The first of the parts that are hidden in place. */
  firstPart?: HTMLElement;
  /** Whatever a cut that is only being tried can do without. */
  finish?: Write;
}

/** Divides the content, marks and hides the parts, and places the links. */
export type CutPlan = (links: Links) => Applied;

/** A way of writing a cut into the page. Each step works from the marks, and remembers nothing. */
export interface Markup {
  /** A cut that the content itself dictates, whatever the limits. */
  givenCut?(site: Site, content: Content): Cut | undefined;
  planCut(site: Site, cut: Cut): CutPlan;
  /** Whether both settings ask for the same kind of markup. */
  isAlike?(before: Settings, now: Settings): boolean;
  /** Arranges the content for being read whole, while the parts are still hidden. */
  arrangeOpening?(site: Site, links: Links): void;
  /** What is left to do when the parts are shown. */
  planShown(site: Site, links: Links): Write;
  /** For open content: brings what the page has added before the less link. */
  planTakingIn(site: Site, links: Links): Write;
  /**
   * Makes the content whole and visible, so that a cut can be found in it. Wrappers may stay.
   * With `leavesFarHidden`, what a search by layout is unlikely to reach need not be shown.
   */
  join(site: Site, links: Links, leavesFarHidden?: boolean): void;
  /** Puts the content back, by the owner's marks. */
  putBack(owner: Owner): void;
}
