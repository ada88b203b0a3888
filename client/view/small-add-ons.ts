import { drawRows } from '#shared/chart/draw-rows.ts';
import { runActions } from './actions/run-actions.ts';
import { barScene } from './charts/bar-scene.ts';
import { ChartExport } from './charts/chart-export.tsx';
import { facetScene } from './charts/facet-scene.ts';
import { lineScene } from './charts/line-scene.ts';
import { pieScene } from './charts/pie-scene.ts';
import { scatterScene } from './charts/scatter-scene.ts';
import { DisplayButtons } from './parts/display-buttons.tsx';
import { RefreshButton } from './parts/refresh-button.tsx';
import { SampleNote } from './parts/sample-note.tsx';
import { themeStyle } from './parts/theme-style.ts';
import { Toaster } from './parts/toaster.tsx';
import type { Components } from './runtime/context.ts';

/** The add-ons that every React build has from the start. */
export const smallAddOns: Components = {
  ...{ drawRows, barScene, lineScene, pieScene, scatterScene, facetScene, ChartExport },
  ...{ runActions, themeStyle, DisplayButtons, RefreshButton, SampleNote, Toaster },
};
