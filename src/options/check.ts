import { checkSelector, reject } from '../shared/errors';
import { DEFAULTS, type Options } from './defaults';

export const isBuiltInEffect = (effect: unknown): boolean =>
  typeof effect === 'string' && /^(show|hide|toggle|slide(Down|Up|Toggle)|fade(In|Out|Toggle))$/.test(effect);

export const namedSpeed = ($: JQueryStatic, name: string | number): number | undefined =>
  ($.fx as { speeds?: Record<string, number> } | undefined)?.speeds?.[name];

/** Returns the known options that have a value, ready for use. Throws for a value that cannot work. */
export function checkOptions($: JQueryStatic, given: unknown): Partial<Options> {
  const checked: Record<string, unknown> = {};
  if (given && typeof given !== 'object') reject('options', given);
  for (const name in given as object) {
    const value = (given as Record<string, unknown>)[name];
    const known = Object.keys(DEFAULTS).find((key) => key.toLowerCase() === name.toLowerCase());
    if (known === name) {
      if (value !== undefined) checked[name] = checkOption($, known as keyof Options, value);
    } else if (known) {
      console.warn(`expander: unknown option ${name}; did you mean ${known}?`);
    }
  }
  return checked;
}

function checkOption($: JQueryStatic, name: keyof Options, value: unknown): unknown {
  const usual = DEFAULTS[name];
  const isString = typeof value === 'string';
  const isFunction = typeof value === 'function';
  const number = typeof value === 'number' || (isString && value.trim()) ? Number(value) : NaN;
  // Pages written for the original switch options off with any of these.
  const isOff = value === null || value === false || value === '';
  const accept = (valid: unknown, result = value): unknown => (valid ? result : reject(name, value));

  if (typeof usual === 'boolean') return Boolean(value);
  if (name.endsWith('Effect')) {
    return accept(isFunction || isBuiltInEffect(value) || (isString && typeof $.fn[value as 'show'] === 'function'));
  }
  if (name.endsWith('Speed') && !(number >= 0)) {
    // jQuery takes "normal" for its default speed, and slim builds know no names.
    return accept(isOff || (isString && (/^(slow|normal|fast)$/.test(value) || namedSpeed($, value)! >= 0)));
  }
  if (isOff && name !== 'slicePoint') return usual === null ? null : typeof usual === 'string' ? '' : 0;
  if (/^max[LH]/.test(name)) return accept(number >= 1, number);
  if (typeof usual === 'number' || name.startsWith('max')) return accept(number >= 0, Math.floor(number));
  if (/^(on|before|after)/.test(name)) return accept(isFunction);
  if (/Label|Url/.test(name)) return accept(isString || isFunction);
  if (name === 'keepWhole') return checkSelector(name, value);
  if (name === 'wordEnd') return accept(typeof (value as RegExp).exec === 'function');
  return accept(isString || number >= 0, String(value));
}
