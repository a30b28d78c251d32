import { findAll, windowOf } from './built-ins';

/** The element in `scope` that the URL fragment names. As in a browser, it is tried as written, then decoded. */
export function fragmentTarget(scope: Document | ShadowRoot): HTMLElement | undefined {
  const written = windowOf(scope).location.hash.slice(1);
  const find = (name: string): HTMLElement | undefined =>
    scope.getElementById(name) ?? findAll(scope, 'a[name]').find((anchor) => anchor.getAttribute('name') === name);
  try {
    return written ? (find(written) ?? find(decodeURIComponent(written))) : undefined;
  } catch {
    // A stray percent sign cannot be decoded.
  }
}
