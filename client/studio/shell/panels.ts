import { Braces, Cable, Hammer, Layers, type LucideIcon, Palette, Table2, Wrench } from 'lucide-react';
import type { ComponentType } from 'react';
import { lazyPart } from '#ui/lazy-part.tsx';
import type { PanelName } from '../canvas/canvas-store.ts';
import { BuildPanel } from './build-panel.tsx';

/** What the rail offers. Only the first is part of the first load. */
export const PANELS: { name: PanelName; icon: LucideIcon; Panel: ComponentType }[] = [
  { name: 'Build', icon: Hammer, Panel: BuildPanel },
  {
    name: 'Design',
    icon: Layers,
    Panel: lazyPart(async () => (await import('../design/design-panel.tsx')).DesignPanel),
  },
  {
    name: 'Data',
    icon: Table2,
    Panel: lazyPart(async () => (await import('../data/data-panel.tsx')).DataPanel),
  },
  {
    name: 'Sources',
    icon: Cable,
    Panel: lazyPart(async () => (await import('../sources/sources-panel.tsx')).SourcesPanel),
  },
  {
    name: 'Tools',
    icon: Wrench,
    Panel: lazyPart(async () => (await import('../tools/tools-panel.tsx')).ToolsPanel),
  },
  {
    name: 'Theme',
    icon: Palette,
    Panel: lazyPart(async () => (await import('../theme/theme-panel.tsx')).ThemePanel),
  },
  {
    name: 'JSON',
    icon: Braces,
    Panel: lazyPart(async () => (await import('../json/json-panel.tsx')).JsonPanel),
  },
];
