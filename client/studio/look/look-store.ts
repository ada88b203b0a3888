import { createStore, type StoreApi } from 'zustand';
import { getAt } from '#shared/bindings/path.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';

const GLASS_KEY = 'mcp-ui-glass-settings-v1';
const SCHEME_KEY = 'mcp-ui-color-scheme-v1';

/** Each setting is the CSS variable `--glass-<name>`. */
export const GLASS_SETTINGS = [
  { name: 'blur', label: 'Blur', min: 0, max: 40, initial: 18, unit: 'px' },
  { name: 'frost', label: 'Frost', min: 20, max: 100, initial: 72, unit: '%' },
  { name: 'edge', label: 'Edge light', min: 0, max: 100, initial: 60, unit: '%' },
  { name: 'saturation', label: 'Saturation', min: 50, max: 220, initial: 130, unit: '%' },
  { name: 'mesh', label: 'Mesh', min: 0, max: 100, initial: 50, unit: '%' },
  { name: 'roundness', label: 'Roundness', min: 0, max: 22, initial: 12, unit: 'px' },
] as const;

export type Scheme = 'system' | 'light' | 'dark';

export interface Look {
  scheme: Scheme;
  glass: Record<string, number>;
}

/** The studio's own appearance, kept in this browser and applied to the page. */
export function createLookStore(): StoreApi<Look> {
  const saved = readLocal(SCHEME_KEY);
  const scheme = saved === 'light' || saved === 'dark' ? saved : 'system';
  const store = createStore<Look>(() => ({ scheme, glass: glassFrom(readLocal(GLASS_KEY)) }));

  apply(store.getState());
  store.subscribe((look) => {
    apply(look);
    writeLocal(GLASS_KEY, look.glass);
    writeLocal(SCHEME_KEY, look.scheme);
  });
  return store;
}

/** Settings from whatever was saved, with the default for each that is missing. */
export function glassFrom(saved: unknown): Look['glass'] {
  return Object.fromEntries(
    GLASS_SETTINGS.map(({ name, min, max, initial }) => {
      const value = getAt(saved, [name]);
      return [name, typeof value === 'number' ? Math.min(max, Math.max(min, value)) : initial];
    }),
  );
}

function apply({ scheme, glass }: Look): void {
  const { style } = document.documentElement;
  style.colorScheme = scheme === 'system' ? 'light dark' : scheme;
  for (const { name, unit } of GLASS_SETTINGS) style.setProperty(`--glass-${name}`, `${glass[name]}${unit}`);
}
