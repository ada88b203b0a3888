import type { DisplayMode } from '../project/hosting-schema.ts';
import type { View } from '../project/schema.ts';

/** The ways in which a view may be shown, with inline first. */
export function displayModesOf({ hosting, kind }: View): DisplayMode[] {
  return [
    ...new Set([
      'inline' as const,
      ...(hosting?.displayModes ?? (kind === 'form' ? [] : ['fullscreen' as const])),
    ]),
  ];
}
