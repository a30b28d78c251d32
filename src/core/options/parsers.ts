// Each turns a given value of an option into one that is ready for use, or into `undefined` if it cannot work.
import { isSelector } from '../../dom/errors';

export type Parser<Value> = (value: unknown) => Value | undefined;

/** What a function takes and returns cannot be checked, so any passes for the option's own type. */
export type Callback = (this: unknown, ...values: unknown[]) => never;

/** Pages written for the original switch options off with any of these. */
export type Off = null | false | '';
export const isOff = (value: unknown): value is Off => value === null || value === false || value === '';

const orOff =
  <Value>(off: Value, parse: Parser<Value>): Parser<Value> =>
  (value) =>
    isOff(value) ? off : parse(value);

export const orNull = <Value>(parse: Parser<Value>): Parser<Value | null> => orOff<Value | null>(null, parse);

export const orFunction =
  <Value>(parse: Parser<Value>): Parser<Value | Callback> =>
  (value) =>
    typeof value === 'function' ? (value as Callback) : parse(value);

/** Takes numeric strings too. */
export function numberFrom(least: number, value: unknown): number | undefined {
  const isNumeric = typeof value === 'number' || (typeof value === 'string' && value.trim());
  return isNumeric && Number(value) >= least ? Number(value) : undefined;
}

export const whole: Parser<number> = (value) =>
  numberFrom(0, value) === undefined ? undefined : Math.floor(Number(value));
const stringOnly: Parser<string> = (value) => (typeof value === 'string' ? value : undefined);
const stringOrNumber: Parser<string> = (value) => stringOnly(value) ?? numberFrom(0, value)?.toString();
const selectorOnly: Parser<string> = (value) => (isSelector(value) ? value : undefined);

export const flag: Parser<boolean> = Boolean;
export const count = orOff(0, whole);
export const countLimit = orNull(whole);
export const layoutLimit = orNull(orFunction((value) => numberFrom(1, value)));
export const string = orOff('', stringOrNumber);
export const marker = orNull(stringOrNumber);
export const callback = orNull(orFunction<never>(() => undefined));
export const textOfElement = orNull(orFunction(stringOnly));
export const selector = orNull(selectorOnly);
export const selectorOrFunction = orNull(orFunction(selectorOnly));
