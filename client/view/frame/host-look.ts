import { getAt } from '#shared/bindings/path.ts';
import { isObject, type JsonObject, toText } from '#shared/json.ts';

/** Puts the host's colour scheme and style variables on the page. */
export function applyHostLook(context: JsonObject): void {
  const { style } = document.documentElement;
  style.cssText = '';

  // A frame whose scheme differs from its parent's loses its transparency.
  if (context.theme === 'light' || context.theme === 'dark') style.colorScheme = context.theme;

  const variables = getAt(context, ['styles', 'variables']);
  for (const [name, value] of Object.entries(isObject(variables) ? variables : {})) {
    if (name.startsWith('--')) style.setProperty(name, toText(value));
  }
}

/** The host's locale, unless `Intl` would throw on it. */
export function hostLocale({ locale }: JsonObject): string | undefined {
  try {
    return Intl.getCanonicalLocales(toText(locale).replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}
