import { useMemo, useState } from 'react';
import { Chart } from '#shared/catalog/chart.ts';
import { isRound } from '#shared/chart/chart-query.ts';
import { chartTitle, describesColumns } from '#shared/chart/chart-title.ts';
import { suggestWording } from '#shared/chart/suggest.ts';
import { LIMITS } from '#shared/limits.ts';
import type { Dataset, NodeOf } from '#shared/project/schema.ts';
import { firstChart, mainColumn, NO_DATA } from '#shared/starters/dataset-chart.ts';
import type { Reading } from '#shared/table/read-column.ts';
import type { Lists } from '#shared/table/read-lists.ts';
import { type ReadTable, readTable, type Table } from '#shared/table/read-table.ts';
import { tableOfRows } from '#shared/table/table-of-rows.ts';
import { useEditor } from '../../state/studio.ts';
import type { BuilderProps } from '../builder.ts';
import { type ChartDraft, type ChartProps, currentDraft, storeDraft, storedDraft } from './chart-draft.ts';
import { changeEdits, hasChosenKind, hasStockTitle, titledProps } from './chart-edits.ts';
import {
  asPairs,
  type Changes,
  columnsOf,
  forKind,
  forLists,
  forNewTable,
  valueChanges,
  withSuggestions,
} from './prop-changes.ts';

export interface ChartEditor {
  props: ChartProps;
  draft: ChartDraft;
  /** Absent while the chart is drawn from typed lists or a binding. A dataset's has no rows here. */
  table?: Table & Partial<ReadTable>;
  /** Gives the reason if the change is refused. */
  set(changes: Changes): string | undefined;
  /** Changes columns or grouping, and lets the suggested settings follow. */
  arrange(changes: Changes): void;
  chooseKind(chart: ChartProps['chart']): void;
  /** Starts a chart of a dataset, or with none of typed-in values. */
  switchToDataset(dataset?: Dataset): void;
  typeLists(lists: Lists): void;
  typeCells(cells: string, reading?: Reading): void;
  switchToLists(): void;
}

/** Edits a chart's data through the text that the user wrote. */
export function useChartEditor({ view, edit, node }: BuilderProps & { node: NodeOf<'Chart'> }): ChartEditor {
  const [written, setWritten] = useState(() => storedDraft(node.id));
  const props = titledProps(view, node);
  const draft = useMemo(() => currentDraft(node.props, written), [node.props, written]);
  const dataset = useEditor(({ shown }) => shown.project.datasets.find(({ id }) => id === props.dataset));
  const table = useMemo(
    () => (dataset ? { columns: dataset.columns, rows: [] } : tableOf(draft, draft === written)),
    [dataset, draft, written],
  );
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
      isRound(props.chart) || (!table && hasChosenKind(props)),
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

  function setWithTitle(changes: Changes) {
    const follows = hasStockTitle(props) || describesColumns(props.title);
    set({ ...changes, ...(follows && { title: chartTitle({ ...props, ...changes }) }) });
  }

  function arrange(changes: Changes) {
    const isPlot = props.chart === 'scatter' || props.chart === 'histogram';
    if (!table || dataset || isPlot) setWithTitle({ ...valueChanges(props, table, changes), ...changes });
    else set(withSuggestions(props, table, table, changes));
  }

  function chooseKind(chart: ChartProps['chart']) {
    const changes = table ? forKind(props, table, chart) : { chart };
    ('x' in changes || 'series' in changes ? setWithTitle : set)(changes);
  }

  function switchToDataset(next?: Dataset) {
    const column = next && mainColumn(next.columns);
    const typed = { ...Chart.defaults, sample: true, name: view.kind === 'chart' ? 'rows' : undefined };
    const { title: _, ...own } = column ? { dataset: next.id, ...firstChart(column, next.columns) } : typed;
    (column ? setWithTitle : set)({ ...NO_DATA, ...own });
  }

  return {
    props,
    draft,
    table,
    set,
    arrange,
    chooseKind,
    switchToDataset,
    typeLists,
    typeCells,
    switchToLists,
  };
}

function tableOf({ lists, rows = [], cells, reading, refused }: ChartDraft, isUsersText: boolean) {
  if (lists || typeof rows === 'string') return undefined;
  const read = isUsersText && !refused?.cells ? readTable(cells, reading) : undefined;
  return read && 'rows' in read ? read : tableOfRows(rows);
}
