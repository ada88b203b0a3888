import './theme-style.css';
import type { Theme } from '#shared/project/schema.ts';
import { readableAccents } from '#shared/resource/accent.ts';

const GAPS = { compact: 10, regular: 14, roomy: 18 };

/** The variables that a theme lays over the host's. */
export function themeStyle(theme: Theme | undefined): Record<string, string> {
  if (!theme || theme.preset === 'host') return {};
  const { accent, radius, density = 'regular' } = theme;

  return {
    '--mv-gap': `${GAPS[density]}px`,
    ...(radius !== undefined && { '--mv-radius': `${radius}px` }),
    ...(accent && {
      '--mv-accent': `light-dark(${readableAccents(accent)})`,
      '--mv-on-accent': 'light-dark(#fff,#0e1320)',
    }),
  };
}
