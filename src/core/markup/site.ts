import type { Owner } from '../marks/marks';
import type { Settings } from '../options/settings';

/** An element that is set up, as far as its markup needs to know. */
export interface Site extends Owner {
  settings: Settings;
}
