/// <reference types="jquery" />
export type * from './sections.js';

/** Installs triggers and `$.fn.expanderSections` on the given jQuery. Importing the module has installed them on `jquery` already. */
export default function disclosure(jQuery: JQueryStatic): void;
