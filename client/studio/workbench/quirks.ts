import type { Standard } from '#shared/resource/standards.ts';
import type { Emulated, Quirk } from './workbench-store.ts';

/** Each quirk, and the standards in which a host can have it, if not all. */
const QUIRKS: [Quirk, string, Standard[]?][] = [
  ['noTools', 'No tool calls from views'],
  ['noDownloads', 'No downloads', ['mcp-apps']],
  ['noLinks', 'No links'],
  ['noMessages', 'No chat messages'],
  ['noContext', 'No model context'],
  ['noState', 'No saved view state', ['mcp-apps', 'openai']],
  ['inlineOnly', 'Inline only', ['mcp-apps', 'openai']],
  ['stripsData', 'Strips structuredContent'],
  ['streams', 'Streams the arguments', ['mcp-apps']],
  ['cancels', 'Cancels the call', ['mcp-apps']],
  ['styles', 'Has its own colours and fonts', ['mcp-apps']],
  ['safeArea', 'Has a phone’s safe area', ['mcp-apps', 'openai']],
];

/** The quirks that a kind of host can have, each with its label. */
export function quirksOf(standard: Standard | undefined): [Quirk, string][] {
  return QUIRKS.filter(([, , only]) => !standard || !only || only.includes(standard)).map(
    ([quirk, label]) => [quirk, label],
  );
}

/** The chosen quirks that take effect. The rest are kept for when the kind of host is switched back. */
export function quirksInForce({ quirks }: Emulated, standard: Standard | undefined): Quirk[] {
  return quirksOf(standard).flatMap(([quirk]) => (quirks.includes(quirk) ? [quirk] : []));
}

/** Whether a host can show a view any way but inline. */
export function hasDisplayModes(emulated: Emulated, standard: Standard | undefined): boolean {
  return standard !== 'mcp-ui' && !emulated.quirks.includes('inlineOnly');
}
