import type { ClipboardEvent, ReactNode, Ref } from 'react';
import { readTable } from '#shared/table/read-table.ts';
import { Notice } from '#ui/notice.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { TextArea } from '#ui/text-field.tsx';
import type { ChartEditor } from './use-chart-editor.ts';

const DECIMAL_MARKS = [
  { value: '.', label: '1,234.5' },
  { value: ',', label: '1.234,5' },
] as const;

const DATE_ORDERS = [
  { value: 'text', label: 'As text' },
  { value: 'day', label: 'Day first' },
  { value: 'month', label: 'Month first' },
] as const;

/** A block of cells, with whatever about it needs the user's eye. */
export function CellsField({
  editor,
  ref,
}: {
  editor: ChartEditor;
  ref: Ref<HTMLTextAreaElement>;
}): ReactNode {
  const { draft, table, typeCells } = editor;
  const { cells, reading } = draft;
  const doubtAbout = (about: string) => table?.doubts?.find((doubt) => doubt.about === about);
  const [number, date] = [doubtAbout('decimal'), doubtAbout('dateOrder')];

  /** Cells that bring their own header are a new table. Others are more rows for this one. */
  function paste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    const read = readTable(text);
    if ('problem' in read || !read.hasHeader) return;
    event.preventDefault();
    typeCells(text);
  }

  return (
    <>
      <TextArea
        ref={ref}
        mono
        label="Paste cells"
        wrap="off"
        style={{ height: table ? '7.5rem' : '3.25rem', fieldSizing: 'fixed', tabSize: 14 }}
        placeholder="Or paste from a spreadsheet"
        hint={table && `${counted(table.rows, 'row')}, ${counted(table.columns, 'column')}.`}
        error={draft.refused?.cells}
        value={cells}
        onChange={(text) => typeCells(text, reading)}
        onPaste={paste}
      />
      {table?.warnings?.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {number && (
        <Notice tone="info">
          “{number.example}” in “{number.column}” can be read in two ways. How are its numbers written?
          <Segmented
            label="Decimal mark"
            className="mt-1.5"
            value={table?.reading?.decimal ?? '.'}
            options={DECIMAL_MARKS}
            onChange={(decimal) => typeCells(cells, { ...reading, decimal })}
          />
        </Notice>
      )}
      {date && (
        <Notice tone={table?.reading?.dateOrder ? 'info' : 'warning'}>
          “{date.example}” in “{date.column}” can be read in two ways. How are its dates written?
          <Segmented
            label="Date order"
            className="mt-1.5"
            value={table?.reading?.dateOrder ?? 'text'}
            options={DATE_ORDERS}
            onChange={(order) =>
              typeCells(cells, { ...reading, dateOrder: order === 'text' ? undefined : order })
            }
          />
        </Notice>
      )}
    </>
  );
}

function counted({ length }: unknown[], noun: string): string {
  return `${length.toLocaleString('en')} ${noun}${length === 1 ? '' : 's'}`;
}
