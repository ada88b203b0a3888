import { useMemo, useState } from 'react';
import { suggestWording } from '#shared/chart/suggest.ts';
import { LIMITS } from '#shared/limits.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import type { Reading } from '#shared/table/read-column.ts';
import type { Lists } from '#shared/table/read-lists.ts';
import { type ReadTable, readTable, type Table } from '#shared/table/read-table.ts';
import { tableOfRows } from '#shared/table/table-of-rows.ts';
import type { BuilderProps } from '../builder.ts';
import { type ChartDraft, type ChartProps, currentDraft, storeDraft, storedDraft } from './chart-draft.ts';
import { changeEdits, hasChosenKind, hasStockTitle, titledProps } from './chart-edits.ts';
import { asPairs, type Changes, columnsOf, forLists, forNewTable, withSuggestions } from './prop-changes.ts';

export interface ChartEditor {
  props: ChartProps;
  draft: ChartDraft;
  /** Absent while the chart is drawn from typed lists or a binding. */
  table?: Table & Partial<ReadTable>;
  /** Gives the reason if the change is refused. */
  set(changes: Changes): string | undefined;
  /** Changes columns or grouping, and lets the suggested settings follow. */
  arrange(changes: Changes): void;
  typeLists(lists: Lists): void;
  typeCells(cells: string, reading?: Reading): void;
  switchToLists(): void;
}

/** Edits a chart's data through the text that the user wrote. */
export function useChartEditor({ view, edit, node }: BuilderProps & { node: NodeOf<'Chart'> }): ChartEditor {
  const [written, setWritten] = useState(() => storedDraft(node.id));
  const props = titledProps(view, node);
  const draft = useMemo(() => currentDraft(node.props, written), [node.props, written]);
  const table = useMemo(() => tableOf(draft, draft === written), [draft, written]);
  const set = (changes: Changes) => edit(changeEdits(view, node, changes));

  function keep(next: ChartDraft) {
    storeDraft(node.id, next);
    setWritten(next);
  }

  function typeLists(lists: Lists) {
    const changes = forLists(props, draft.lists ?? lists, lists);
    const tooMany = (changes.rows?.length ?? 0) > LIMITS.typedRows;
    const refusal = tooMany ? `A chart holds up to ${LIMITS.typedRows} values.` : set(changes);
    const rows = (!refusal && changes.rows) || draft.rows;
    keep({ ...draft, lists, rows, refused: { ...draft.refused, lists: refusal } });
  }

  function typeCells(cells: string, reading?: Reading) {
    const read = readTable(cells, reading);
    const refusal = 'problem' in read ? read.problem : set(changesFor(read));
    if (!refusal && 'rows' in read) return keep({ cells, reading, rows: read.rows });
    keep({ ...draft, cells, refused: { ...draft.refused, cells: cells.trim() ? refusal : undefined } });
  }

  /** The same columns keep their settings. Other columns are a new chart. */
  function changesFor(read: Table): Changes {
    const { x, y, series } = columnsOf(props);
    const has = (name: string) => read.columns.some((column) => column.name === name);
    if (table && [x, ...y, series ?? x].every(has))
      return withSuggestions(props, table, read, { rows: read.rows });

    const { title, ...changes } = forNewTable(
      props,
      read,
      props.chart === 'pie' || (!table && hasChosenKind(props)),
    );
    const suggested = table && suggestWording(table, columnsOf(props), props).title;
    return hasStockTitle(props) || props.title === suggested
      ? { ...changes, title: title ?? 'Chart' }
      : changes;
  }

  function switchToLists() {
    const changes = asPairs(props);
    if (!set(changes)) keep(currentDraft({ ...props, ...changes }));
  }

  const arrange = (changes: Changes) => set(table ? withSuggestions(props, table, table, changes) : changes);
  return { props, draft, table, set, arrange, typeLists, typeCells, switchToLists };
}

function tableOf({ lists, rows = [], cells, reading, refused }: ChartDraft, isUsersText: boolean) {
  if (lists || typeof rows === 'string') return undefined;
  const read = isUsersText && !refused?.cells ? readTable(cells, reading) : undefined;
  return read && 'rows' in read ? read : tableOfRows(rows);
}
