// Each turns a given value of an option into one that is ready for use, or says what it takes instead.
import type { ExpanderTrigger } from '../../../types/shared-options';
import { isSelector } from '../../dom/errors';
import { isElement } from '../../dom/nodes';

/** Throws. `takes` completes "the option takes…". */
export type Refuse = (takes: string) => never;
export type Parser<Value> = (value: unknown, refuse: Refuse) => Value;

/** What a function takes and returns cannot be checked, so any passes for the option's own type. */
export type Callback = (this: unknown, ...values: unknown[]) => never;

/** Pages written for the original switch options off with any of these. */
export type Off = null | false | '';
export const isOff = (value: unknown): value is Off => value === null || value === false || value === '';

const orOff =
  <Value>(off: Value, parse: Parser<Value>): Parser<Value> =>
  (value, refuse) =>
    isOff(value) ? off : parse(value, refuse);

export const orNull = <Value>(parse: Parser<Value>): Parser<Value | null> => orOff<Value | null>(null, parse);

export const orFunction =
  <Value>(parse: Parser<Value>): Parser<Value | Callback> =>
  (value, refuse) =>
    typeof value === 'function' ? (value as Callback) : parse(value, refuse);

const isNumeric = (value: unknown): boolean =>
  (typeof value === 'number' || (typeof value === 'string' && !!value.trim())) && !isNaN(Number(value));

/** Takes numeric strings too. */
const numberOf =
  (units: string, least: number): Parser<number> =>
  (value, refuse) => {
    if (!isNumeric(value)) return refuse(`a number of ${units}`);
    return Number(value) >= least ? Number(value) : refuse(`${least} or more ${units}`);
  };

export const whole =
  (units: string): Parser<number> =>
  (value, refuse) =>
    Math.floor(numberOf(units, 0)(value, refuse));

export const count = (units: string): Parser<number> => orOff(0, whole(units));

/** The limits that may be functions: what is given, or what such a function returns. */
export const LIMITS = { maxItems: whole('items'), maxLines: numberOf('lines', 1), maxHeight: numberOf('pixels', 1) };
export const limit = (name: keyof typeof LIMITS): Parser<number | Callback | null> => orNull(orFunction(LIMITS[name]));

const text: Parser<string> = (value, refuse) => {
  if (typeof value === 'string') return value;
  return typeof value === 'number' && value >= 0 ? String(value) : refuse('a string');
};

export const flag: Parser<boolean> = (value) => !!value;
/** For the flags that the original does not have, where a value such as `'false'` must be a mistake. */
export const boolean: Parser<boolean> = (value, refuse) =>
  typeof value === 'boolean' ? value : refuse('true or false');
export const string = orOff('', text);
export const label = orFunction((value, refuse) => string(value, () => refuse('a string or a function')));
export const marker = orNull(text);
export const callback = orNull(orFunction<never>((_value, refuse) => refuse('a function')));
export const textOfElement = orNull(
  orFunction((value, refuse) => (typeof value === 'string' ? value : refuse('a string or a function'))),
);
export const selector = orNull((value, refuse) => (isSelector(value) ? value : refuse('a CSS selector')));

/** A button that the page has removed is none, so that the links come back. */
export const inPageOf = (root: Element, button?: Element): Element | undefined =>
  button?.isConnected || !root.isConnected ? button : undefined;

export const trigger = orNull(
  orFunction<ExpanderTrigger>((value, refuse) => {
    if (isElement(value as Node)) return (root) => inPageOf(root, value as Element);
    return isSelector(value) ? value : refuse('a CSS selector, an element or a function');
  }),
);
