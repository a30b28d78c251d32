/// <reference types="jquery" />
export type * from './plugin.js';

/** Installs `$.fn.expander` on the given jQuery. Importing the module has installed it on `jquery` already. */
export default function expander(jQuery: JQueryStatic): void;
