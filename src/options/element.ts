import { attempt, reject } from '../shared/errors';
import { checkOptions, isBuiltInEffect } from './check';
import type { Options } from './defaults';

type Values = Record<string, unknown>;

/** The element's own options, if it has any. What is wrong in them is reported and left out. */
export function readElementOptions($: JQueryStatic, element: Element): Partial<Options> | undefined {
  const json = element.getAttribute('data-expander');
  const data: unknown = $.hasData(element) && $.data(element, 'expander');
  if (!json && !data) return;

  const written: Values = { ...(json && attempt(() => parseAttribute(json))) };
  const options: Partial<Options> = {};
  for (const [name, value] of Object.entries({ ...written, ...(typeof data === 'object' && data) })) {
    // `.data()` caches the attribute, so a value is the page's own only if it differs from the attribute's.
    attempt(() =>
      Object.assign(options, checkOptions($, { [name]: value === written[name] ? disarm(name, value) : value })),
    );
  }
  return options;
}

function parseAttribute(json: string): Values {
  try {
    if (/^\s*\{/.test(json)) return JSON.parse(json) as Values;
  } catch {
    // The parser's own error would not name the attribute.
  }
  return reject('data-expander', json);
}

/** A site's visitors may have written the attribute, so it never supplies markup or code. */
function disarm(name: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const isUnsafe = name.endsWith('Effect')
    ? !isBuiltInEffect(value)
    : name === 'expandUrl' && !/^https?:/.test(new URL(value, 'http://relative').protocol);
  if (isUnsafe) reject(name, value);
  return /(Text|Prefix)$/.test(name) ? value.replace(/</g, '&lt;') : value;
}
