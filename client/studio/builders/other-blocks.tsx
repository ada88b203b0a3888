import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { componentName } from '#shared/catalog/blocks.ts';
import type { ComponentType, View, ViewKind } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import { Button } from '#ui/button.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { useEditor } from '../state/studio.ts';

const LAYOUT: ComponentType[] = ['Page', 'Stack', 'Grid'];
const SHOWN: Record<ViewKind, ComponentType[]> = {
  form: ['Form', 'Field'],
  dashboard: ['Metric', 'List', 'Chart', 'Table', 'Filter'],
  chart: ['Chart'],
};

/** Names what a view holds that its builder does not show, and leads to where that is edited. */
export function OtherBlocks({ view }: { view: View }): ReactNode {
  const openPanel = useCanvas((canvas) => canvas.openPanel);
  const kind = useEditor(({ tab }) => (tab === 'prompt' ? view.kind : tab));
  const types = new Set(allNodes(view.root).map(({ type }) => type));
  const others = [...types].filter((type) => ![...LAYOUT, ...SHOWN[kind]].includes(type));
  if (others.length === 0) return null;

  return (
    <div className="flex flex-col items-start gap-2 rounded-control bg-hover p-2.5">
      <p className="text-muted text-xs">{`Also in this view: ${others.map(componentName).join(', ').toLowerCase()}.`}</p>
      <Button size="small" icon={Layers} onClick={() => openPanel('Design')}>
        Edit on the canvas
      </Button>
    </div>
  );
}
