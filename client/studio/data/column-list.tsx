import { Content, Item, Label, Portal, Root, Trigger } from '@radix-ui/react-dropdown-menu';
import { GripVertical, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import type { Edit } from '#shared/edits/edit.ts';
import type { Dataset } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import type { Row } from '#shared/query/data-table.ts';
import { bindingsOf } from '#shared/starters/bind-column.ts';
import { placeForWidget, widgetsOf } from '#shared/starters/column-widgets.ts';
import { insertEdits } from '#shared/starters/insert.ts';
import { IconButton } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';
import { toast } from '#ui/toast.ts';
import { describeNode } from '../design/node-looks.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { cellText } from './cell-text.ts';
import { type ColumnDrag, dragColumn } from './column-drag.ts';
import { ColumnDragMarks } from './column-drag-marks.tsx';
import { TYPE_LOOKS } from './column-types.ts';

type Column = Dataset['columns'][number];

/** A dataset's columns, to drag onto widgets. Each one's menu does the same by keyboard. */
export function ColumnList({ dataset, firstRow }: { dataset: Dataset; firstRow?: Row }): ReactNode {
  const studio = useStudio();
  const [drag, setDrag] = useState<ColumnDrag>();

  function apply({ edits }: { edits: Edit[] }) {
    const refusal = studio.editor.getState().edit(edits);
    if (refusal) toast.error(refusal);
  }

  return (
    <Section title="Columns">
      <p className="-mt-1 text-faint text-xs">
        Drag one onto a chart, table, metric or filter in the React preview.
      </p>
      <ul aria-label="Columns" className="-mx-1.5">
        {dataset.columns.map((column) => {
          const { icon: Icon, label } = TYPE_LOOKS[column.type];
          return (
            <li key={column.name} className="flex h-8 items-center rounded-control pr-1 hover:bg-hover">
              <span
                className="flex h-full min-w-0 flex-1 cursor-grab select-none items-center gap-1.5 pl-0.5"
                onPointerDown={({ nativeEvent }) =>
                  dragColumn(studio, nativeEvent, dataset, column, { onMove: setDrag, onDrop: apply })
                }
              >
                <GripVertical aria-hidden className="size-3.5 shrink-0 touch-none text-track" />
                <Icon role="img" aria-label={label} className="size-3.5 shrink-0 text-accent-ink" />
                <span className="truncate font-medium">{column.name}</span>
                <span className="min-w-0 flex-1 truncate pr-1 text-right text-faint text-xs">
                  {cellText(getAt(firstRow, [column.name]), column.unit)}
                </span>
              </span>
              <Root modal={false}>
                <Trigger asChild>
                  <IconButton size="small" icon={Plus} label={`Use ${column.name}`} />
                </Trigger>
                <Portal>
                  <Content
                    align="end"
                    collisionPadding={8}
                    className="floating max-h-(--radix-dropdown-menu-content-available-height) w-64 overflow-y-auto p-1"
                  >
                    <Uses dataset={dataset} column={column} onChoose={apply} />
                  </Content>
                </Portal>
              </Root>
            </li>
          );
        })}
      </ul>
      {drag && <ColumnDragMarks drag={drag} />}
    </Section>
  );
}

function Uses({
  dataset,
  column,
  onChoose,
}: {
  dataset: Dataset;
  column: Column;
  onChoose(use: { edits: Edit[] }): void;
}): ReactNode {
  const { project, view } = useEditor((editor) => editor.shown);
  const added = widgetsOf(dataset, column).map(({ label, draft }) => ({
    label,
    ...insertEdits(project, view, draft, placeForWidget(view.root, draft)),
  }));
  const groups = [
    { id: '', name: 'Add to this view', uses: added },
    ...allNodes(view.root).flatMap((node) => {
      if (node.type !== 'Chart' && node.type !== 'Table') return [];
      const { name, caption } = describeNode(node);
      return { id: node.id, name: caption || name, uses: bindingsOf(node, dataset, column) };
    }),
  ];

  return groups.map(({ id, name, uses }) => (
    <div key={id}>
      {uses.length > 0 && <Label className="truncate px-2 pt-1.5 pb-0.5 text-faint text-xs">{name}</Label>}
      {uses.map((use) => (
        <Item
          key={use.label}
          aria-label={id ? `${name}: ${use.label}` : undefined}
          className="cursor-pointer rounded-inner px-2 py-1 outline-none! data-highlighted:bg-accent/10"
          onSelect={() => onChoose(use)}
        >
          {use.label}
        </Item>
      ))}
    </div>
  ));
}
