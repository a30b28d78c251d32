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

export function checkSelector(name: string, selector: unknown): string {
  try {
    if (typeof selector === 'string') {
      document.documentElement.matches(selector);
      return selector;
    }
  } catch {
    // The browser's own error would not name the option.
  }
  return reject(name, selector);
}

export function requireJQuery($: JQueryStatic | undefined): void {
  if (!$?.fn) throw new Error('expander: jQuery is not loaded; load it first');
}
