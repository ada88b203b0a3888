import { TextCursorInput } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NodeOf } from '#shared/project/schema.ts';
import { Button } from '#ui/button.tsx';
import { Notice } from '#ui/notice.tsx';
import type { BuilderProps } from '../builder.ts';
import { CellsField } from './cells-field.tsx';
import { ColumnFields } from './column-fields.tsx';
import { ListFields } from './list-fields.tsx';
import { AxisFields, KindFields } from './look-fields.tsx';
import { type ChartEditor, useChartEditor } from './use-chart-editor.ts';

/** The settings of a chart, all but its title. */
export function ChartFields(props: BuilderProps & { node: NodeOf<'Chart'> }): ReactNode {
  return <ChartControls editor={useChartEditor(props)} />;
}

/** The same, for a builder that holds the editor itself. */
export function ChartControls({ editor }: { editor: ChartEditor }): ReactNode {
  const { draft, table } = editor;

  return (
    <>
      <KindFields editor={editor} />
      {typeof draft.rows === 'string' && <Notice tone="info">The rows come from {draft.rows}.</Notice>}
      {draft.lists && <ListFields editor={editor} lists={draft.lists} />}
      <CellsField editor={editor} />
      {table && <ColumnFields editor={editor} table={table} />}
      <AxisFields editor={editor} />
      {!draft.lists && (
        <Button size="small" icon={TextCursorInput} className="self-start" onClick={editor.switchToLists}>
          Type the data instead
        </Button>
      )}
    </>
  );
}
