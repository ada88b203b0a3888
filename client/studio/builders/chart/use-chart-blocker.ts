import { useSyncExternalStore } from 'react';
import type { View } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { chartBlocker, watchDrafts } from './chart-draft.ts';

/** Why one of a view's charts is not ready to generate. Typing can change that and leave the view as it was. */
export function useChartBlocker({ root }: View): string | undefined {
  return useSyncExternalStore(watchDrafts, () => nodesOfType(root, 'Chart').map(chartBlocker).find(Boolean));
}
