// Each turns a given value of an option into one that is ready for use, or into `undefined` if it cannot work.
import { isSelector } from '../../dom/errors';

export type Parser = (value: unknown) => unknown;

/** Pages written for the original switch options off with any of these. */
export const isOff = (value: unknown): boolean => value === null || value === false || value === '';

const orOff =
  (off: unknown, parse: Parser): Parser =>
  (value) =>
    isOff(value) ? off : parse(value);

export const orNull = (parse: Parser): Parser => orOff(null, parse);

export const orFunction =
  (parse: Parser): Parser =>
  (value) =>
    typeof value === 'function' ? value : parse(value);

/** Takes numeric strings too. */
export function numberFrom(least: number, value: unknown): number | undefined {
  const isNumeric = typeof value === 'number' || (typeof value === 'string' && value.trim());
  return isNumeric && Number(value) >= least ? Number(value) : undefined;
}

export const whole: Parser = (value) => (numberFrom(0, value) === undefined ? undefined : Math.floor(Number(value)));
const stringOnly: Parser = (value) => (typeof value === 'string' ? value : undefined);
const stringOrNumber: Parser = (value) => stringOnly(value) ?? numberFrom(0, value)?.toString();
const selectorOnly: Parser = (value) => (isSelector(value) ? value : undefined);

export const flag: Parser = Boolean;
export const count = orOff(0, whole);
export const countLimit = orNull(whole);
export const layoutLimit = orNull(orFunction((value) => numberFrom(1, value)));
export const string = orOff('', stringOrNumber);
export const marker = orNull(stringOrNumber);
export const callback = orNull(orFunction(() => undefined));
export const textOfElement = orNull(orFunction(stringOnly));
export const selector = orNull(selectorOnly);
export const selectorOrFunction = orNull(orFunction(selectorOnly));
