/** Throws an error that says what would be right, and what was given. */
export function reject(name: string, takes: string, value: unknown): never {
  throw new TypeError(`expander: ${name} takes ${takes}, not ${describe(value)}`);
}

export const rejectMethod = (methods: string[], value: unknown): never =>
  reject('the call', `options or one of the methods ${methods.join(', ')}`, value);

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  if (!value || typeof value !== 'object' || value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return 'an array';
  return (value as Node).nodeType === 1 ? `this <${(value as Element).localName}>` : 'an object';
}

/** Reports a failure on the console, so that one element or callback cannot stop the rest. */
export function attempt<Result>(
  action: () => Result,
  report: (error: unknown) => void = console.error,
): Result | undefined {
  try {
    return action();
  } catch (error) {
    report(error);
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
  isSelector(value) ? value : reject(name, 'a CSS selector', value);
