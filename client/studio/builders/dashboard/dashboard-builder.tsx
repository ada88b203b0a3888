import { ChartColumn, Gauge, List, ListFilter, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { catalog } from '#shared/catalog/catalog.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { allNodes, nodesOfType } from '#shared/project/tree.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import type { Widget } from '#shared/starters/drafts.ts';
import { slug } from '#shared/text/names.ts';
import { TextField } from '#ui/text-field.tsx';
import { EditingControls } from '../../projects/editing-controls.tsx';
import { type BuilderProps, setProp } from '../builder.ts';
import { BuilderFrame } from '../builder-frame.tsx';
import { useChartBlocker } from '../chart/use-chart-blocker.ts';
import { type Addable, NodeList } from '../node-list.tsx';
import { type WidgetNode, WidgetSettings } from './widget-settings.tsx';

const ICONS = { Metric: Gauge, List, Chart: ChartColumn, Table: Table2, Filter: ListFilter };

const NEW_WIDGETS = [
  addable({ type: 'Metric', props: catalog.Metric.defaults }),
  addable({ type: 'List', props: catalog.List.defaults }),
  addable({ type: 'Chart', props: catalog.Chart.defaults }),
  addable({ type: 'Table', props: catalog.Table.defaults }),
];

/** The Dashboard tab. */
export function DashboardBuilder({ view, edit }: BuilderProps): ReactNode {
  const { root } = view;
  const blocker = useChartBlocker(view);

  return (
    <BuilderFrame view={view} edit={edit} blockedBy={blocker}>
      <EditingControls>
        <TextField
          label="Description"
          placeholder="A line under the title"
          value={(root.type === 'Page' && root.props.description) || ''}
          onChange={(text) => edit([setProp(root.id, 'description', text || undefined)])}
        />
      </EditingControls>
      <NodeList
        {...{ view, edit }}
        noun="widget"
        nodes={allNodes(root).filter(isWidget)}
        parent={(nodesOfType(root, 'Grid')[0] ?? root).id}
        addable={NEW_WIDGETS}
        summarise={({ type, props }) => ({
          icon: ICONS[type],
          caption: (type === 'Filter' ? props.label : props.title) || type,
        })}
      >
        {(node) => <WidgetSettings {...{ view, edit, node }} />}
      </NodeList>
    </BuilderFrame>
  );
}

function isWidget(node: ViewNode): node is WidgetNode {
  return node.type in ICONS;
}

function addable<T extends Widget | Extract<DraftNode, { type: 'Table' }>>(widget: T): Addable {
  const draft: T = { ...widget, props: { ...widget.props, name: slug(widget.props.title ?? '', 'widget') } };
  return { label: widget.type, icon: ICONS[widget.type], draft };
}
