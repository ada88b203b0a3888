import { z } from 'zod';
import { Chart } from '#shared/catalog/chart.ts';
import type { NodeOf, PropsOf } from '#shared/project/schema.ts';
import { readLists, writeLists } from '#shared/table/read-lists.ts';
import { joinCells } from '#shared/table/split-cells.ts';
import { tableOfRows } from '#shared/table/table-of-rows.ts';

export type ChartProps = PropsOf<'Chart'>;

const draftSchema = z.object({
  /** The typed lists. Absent while the chart is drawn from a table. */
  lists: z.object({ values: z.string(), labels: z.string() }).optional(),
  /** The text in the "Paste cells" box. */
  cells: z.string(),
  /** Why that text, or the lists, did not reach the document. */
  refused: z.object({ cells: z.string().optional(), lists: z.string().optional() }).optional(),
  reading: z
    .object({ decimal: z.enum(['.', ',']).optional(), dateOrder: z.enum(['day', 'month']).optional() })
    .optional(),
  /** The rows that this text stands for. Once undo or anything else changes them, it no longer applies. */
  rows: Chart.props.shape.rows,
});

/** A chart's data as the user wrote it, which the document holds only in a tidier form. */
export type ChartDraft = z.infer<typeof draftSchema>;

const DRAFT_STORED = 'mcp-ui-chart-draft';

const keyOf = (id: string) => `mcp-ui-chart-draft-v1:${id}`;

/** Keeps a draft for as long as the browser tab lives, so that it outlasts its builder. */
export function storeDraft(id: string, draft: ChartDraft): void {
  try {
    sessionStorage.setItem(keyOf(id), JSON.stringify(draft));
  } catch {
    // Storage is blocked or full. The data itself is safe in the document.
  }
  dispatchEvent(new Event(DRAFT_STORED));
}

/** Calls back whenever a draft is stored, until the function that it returns is called. */
export function watchDrafts(onChange: () => void): () => void {
  addEventListener(DRAFT_STORED, onChange);
  return () => removeEventListener(DRAFT_STORED, onChange);
}

/** The draft that was last stored for a chart. */
export function storedDraft(id: string): ChartDraft | undefined {
  try {
    return draftSchema.parse(JSON.parse(sessionStorage.getItem(keyOf(id)) ?? ''));
  } catch {
    return undefined;
  }
}

/** The draft if it still stands for the chart's rows, or else those rows written out as text. */
export function currentDraft(props: ChartProps, draft?: ChartDraft): ChartDraft {
  const { rows = [], x = '', y } = props;
  if (props.dataset) return { rows, cells: '' };
  if (draft && JSON.stringify(draft.rows) === JSON.stringify(rows)) return draft;
  if (typeof rows === 'string') return { rows, cells: '' };

  const names = tableOfRows(rows).columns.map(({ name }) => name);
  const isPlain = !props.series && !props.facet && !props.aggregate && !props.timeUnit;
  if (isPlain && typeof y === 'string' && y !== x && names.every((name) => name === x || name === y)) {
    const pairs = rows.flatMap(({ [x]: label, [y]: value = null }) =>
      typeof value === 'number' || value === null ? { label: String(label ?? ''), value } : [],
    );
    if (pairs.length === rows.length)
      return { rows, cells: '', lists: writeLists(pairs, props.format === 'percent') };
  }
  return { rows, cells: joinCells([names, ...rows.map((row) => names.map((name) => row[name]))]) };
}

/** Why a draft is not ready to generate. */
export function draftBlocker({ lists, refused }: ChartDraft): string | undefined {
  const read = lists && readLists(lists);
  if (refused?.cells) return 'Mend or clear the pasted cells.';
  if (refused?.lists || read?.badValue) return 'Mend the values first.';
  if (read?.pairs.every(({ value }) => value === null)) return 'Type at least one value.';
  return read?.mismatch && 'Give each value one label.';
}

/** Why a chart is not ready to generate, for a builder that holds several. */
export function chartBlocker({ id, props }: NodeOf<'Chart'>): string | undefined {
  const blocker = draftBlocker(currentDraft(props, storedDraft(id)));
  return blocker && `${props.title || 'Chart'}: ${blocker}`;
}
