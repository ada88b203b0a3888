import { TextCursorInput } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import type { NodeOf } from '#shared/project/schema.ts';
import { Button } from '#ui/button.tsx';
import { Notice } from '#ui/notice.tsx';
import type { BuilderProps } from '../builder.ts';
import { CellsField } from './cells-field.tsx';
import { ColumnFields } from './column-fields.tsx';
import { ListFields } from './list-fields.tsx';
import { AxisFields, KindFields } from './look-fields.tsx';
import { OrderFields } from './order-fields.tsx';
import { SourceField } from './source-field.tsx';
import { type ChartEditor, useChartEditor } from './use-chart-editor.ts';

/** The settings of a chart, all but its title. */
export function ChartFields(props: BuilderProps & { node: NodeOf<'Chart'> }): ReactNode {
  return <ChartControls editor={useChartEditor(props)} />;
}

/** The same, for a builder that holds the editor itself. */
export function ChartControls({ editor }: { editor: ChartEditor }): ReactNode {
  const { draft, table } = editor;
  const isTyped = !editor.props.dataset;
  const cellsBox = useRef<HTMLTextAreaElement>(null);

  function takeTable(cells: string) {
    // The box that was pasted into is about to go, and the focus must not go with it.
    cellsBox.current?.focus();
    editor.typeCells(cells);
  }

  return (
    <>
      <KindFields editor={editor} />
      <SourceField editor={editor} />
      {isTyped && typeof draft.rows === 'string' && (
        <Notice tone="info">The rows come from {draft.rows}.</Notice>
      )}
      {draft.lists && <ListFields editor={editor} lists={draft.lists} onTable={takeTable} />}
      {isTyped && <CellsField ref={cellsBox} editor={editor} />}
      {table && <ColumnFields editor={editor} table={table} />}
      <OrderFields editor={editor} />
      <AxisFields editor={editor} />
      {isTyped && !draft.lists && (
        <Button size="small" icon={TextCursorInput} className="self-start" onClick={editor.switchToLists}>
          Type the data instead
        </Button>
      )}
    </>
  );
}
