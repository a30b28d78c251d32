/** Throws an error that names what was wrong and the value it had. */
export function reject(name: string, value: unknown): never {
  throw new TypeError(`expander: invalid ${name}: ${typeof value === 'string' ? `"${value}"` : String(value)}`);
}

/** Reports a failure on the console, so that one element or callback cannot stop the rest. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    console.error(error);
  }
}

/** As `attempt`, and tells whether the action came to its end. */
export function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    console.error(error);
    return false;
  }
}

export function isSelector(value: unknown): value is string {
  try {
    // Under Node a page's document need not be global. A bad selector is then reported where it is used.
    if (typeof document !== 'undefined') document.documentElement.matches(value as string);
    return typeof value === 'string';
  } catch {
    return false;
  }
}

export const checkSelector = (name: string, value: unknown): string =>
  isSelector(value) ? value : reject(name, value);
