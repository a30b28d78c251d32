import type { SectionsOptions } from '../../types/sections';
import { checkSelector, reject } from '../dom/errors';

export type Options = { [Name in keyof SectionsOptions]-?: NonNullable<SectionsOptions[Name]> };

export const DEFAULTS: Options = {
  trigger: 'h3',
  startExpanded: false,
  exclusive: false,
  triggerOpenClass: 'triggerOpen',
  triggerClosedClass: 'triggerClosed',
  revealedContentClass: 'revealedContent',
  hiddenContentClass: 'hiddenContent',
};

export function checkOptions(given: unknown): Options {
  const options: Record<string, unknown> = {};
  if (given && typeof given !== 'object') reject('the call', 'an object of options', given);
  for (const [name, usual] of Object.entries(DEFAULTS)) {
    const value = (options[name] = (given as Record<string, unknown> | undefined)?.[name] ?? usual);
    if (name === 'trigger' || (name === 'startExpanded' && typeof value === 'string')) checkSelector(name, value);
    else if (typeof value !== typeof usual)
      reject(name, typeof usual === 'string' ? 'a string' : 'true or false', value);
  }
  return options as Options;
}
