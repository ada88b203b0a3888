import { getAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';

/** Puts the host's colour scheme, style variables, fonts and safe area on the page. */
export function applyHostLook({ theme, styles, safeAreaInsets }: JsonObject, fonts: HTMLStyleElement): void {
  const { style } = document.documentElement;
  style.cssText = '';

  // A frame whose scheme differs from its parent's loses its transparency.
  if (theme === 'light' || theme === 'dark') style.colorScheme = theme;

  for (const [name, value] of Object.entries(asObject(getAt(styles, ['variables'])))) {
    if (name.startsWith('--')) style.setProperty(name, toText(value));
  }
  fonts.textContent = toText(getAt(styles, ['css', 'fonts']));

  const inset = (side: string) => `${Number(getAt(safeAreaInsets, [side])) || 0}px`;
  style.setProperty('--mv-safe', ['top', 'right', 'bottom', 'left'].map(inset).join(' '));
}

/** The host's locale, unless `Intl` would throw on it. */
export function hostLocale({ locale }: JsonObject): string | undefined {
  try {
    return Intl.getCanonicalLocales(toText(locale).replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}
