import { rolldown } from 'rolldown';

/** One browser script from a TypeScript entry. */
export async function bundleForBrowser(input: string, alias: Record<string, string> = {}) {
  const bundle = await rolldown({ input, platform: 'browser', resolve: { alias }, logLevel: 'silent' });
  const { output } = await bundle.generate({ format: 'iife' });
  await bundle.close();
  return output[0].code;
}
