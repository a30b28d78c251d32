// Which plural form a count takes in an element's language.

/** The element's own `lang`, or else its parent's or its shadow host's. It does not follow slots. */
function languageOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest('[lang]')?.getAttribute('lang') ?? (host instanceof Element ? languageOf(host) : '');
}

const rulesByLanguage = new Map<string, Intl.PluralRules>();

/** `Intl` throws for a malformed tag, and would take the browser's own language for an unknown one. */
function rulesFor(language: string): Intl.PluralRules {
  try {
    return new Intl.PluralRules([language.trim().replaceAll('_', '-'), 'en']);
  } catch {
    return new Intl.PluralRules('en');
  }
}

export function pluralFormOf(element: Element, count: number): Intl.LDMLPluralRule {
  const language = languageOf(element);
  if (!rulesByLanguage.has(language)) rulesByLanguage.set(language, rulesFor(language));
  return rulesByLanguage.get(language)!.select(count);
}
