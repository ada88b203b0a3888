import { toText } from '../json.ts';
import type { Cell, RowSet } from '../query/data-table.ts';
import { type Codes, dictionaryOf } from '../query/dictionary.ts';
import { MAX_SERIES, type Panel, type Series } from './chart-data.ts';
import type { ChartQuery } from './chart-query.ts';

const MOST_FACETS = 12;

interface Source {
  query: ChartQuery;
  rows: RowSet;
  cellsOf(name: string): Cell[];
  notes: string[];
}

/** The values of a column that each get a series or a facet. */
interface Split {
  entries: Pick<Series, 'name' | 'tone'>[];
  /** Which of them a row belongs to, or -1. */
  of(row: number): number;
}

/** A chart in the making. A part is the rows of one group in one facet. */
export interface Job extends Source {
  facets: Split;
  groups: Split;
  /** The columns that each make a series in every group. */
  measures: string[];
  /** How many values each series may have. */
  room: number;
  partOf(row: number): number;
  divide(rows: RowSet): (RowSet | undefined)[];
}

/** Settles a chart's facets and series, and drops the rows that belong to none. */
export function splitsOf(source: Source, mostValues: number): Job {
  const { query, notes } = source;
  const { x, ys, aggregate, chart } = query;
  const isCount = chart === 'histogram' || aggregate === 'count';
  const measures = isCount || !x ? [''] : ys.slice(0, MAX_SERIES);
  if (measures.length < ys.length && measures[0])
    notes.push(`Showing the first ${MAX_SERIES} of ${ys.length} columns.`);

  // Only amounts can be added up into one "Other".
  const folds = isCount || aggregate === 'sum';
  const facets = splitBy(source, query.facet, MOST_FACETS, 'facets', false);
  const groups = splitBy(source, query.series, Math.floor(MAX_SERIES / measures.length), 'series', folds);

  const count = groups.entries.length;
  const partOf = (row: number) => facets.of(row) * count + groups.of(row);
  const isWhole = !query.facet && !query.series;
  function divide(rows: RowSet) {
    if (isWhole) return [rows];
    const parts: (number[] | undefined)[] = [];
    for (const row of rows) {
      const part = partOf(row);
      parts[part] ??= [];
      parts[part].push(row);
    }
    return parts;
  }

  const rows = isWhole
    ? source.rows
    : source.rows.filter((row) => facets.of(row) >= 0 && groups.of(row) >= 0);
  const room = Math.max(2, Math.floor(mostValues / (facets.entries.length * count * measures.length)));
  return { ...source, rows, facets, groups, measures, room, partOf, divide };
}

/** A panel for each facet, with a series for each group and measure. `draw` gives the values of one. */
export function panelsOf(
  { query, facets, groups, measures, cellsOf }: Job,
  axis: Omit<Panel, 'series'>,
  draw: (part: number, cells?: Cell[]) => Pick<Series, 'values' | 'xs'>,
): Panel[] {
  const many = measures.length > 1;
  const nameOf = (group: string, measure: string) =>
    [group, (many || !group) && (measure || (query.x ? 'count' : 'value'))].filter(Boolean).join(': ');

  return facets.entries.map(({ name }, facet) => ({
    ...(name && { name }),
    ...axis,
    series: groups.entries.flatMap((group, at) =>
      measures.map((measure, turn) => ({
        name: nameOf(group.name, measure),
        tone: many ? at * measures.length + turn : group.tone,
        ...draw(facet * groups.entries.length + at, measure ? cellsOf(measure) : undefined),
      })),
    ),
  }));
}

function splitBy(source: Source, column: string, most: number, noun: string, folds: boolean): Split {
  if (!column) return { entries: [{ name: '', tone: 0 }], of: () => 0 };

  const { values, codes } = dictionaryOf(source.cellsOf(column));
  const sizes = sizesOf(source, codes);
  const isCut = sizes.size > most;
  const hasOther = isCut && folds && most > 1;
  if (isCut && !hasOther) source.notes.push(`Showing the ${most} largest of ${sizes.size} ${noun}.`);

  const inOrder = (a: number, b: number) =>
    Number(values[a] ?? Number.NaN) - Number(values[b] ?? Number.NaN) || a - b;
  const bySize = (a: number, b: number) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0);
  const shown = [...sizes.keys()].sort(isCut ? bySize : inOrder).slice(0, most - Number(hasOther));
  // A value keeps its colour under a filter, as long as the whole column has a colour for each.
  const tones = values.length <= most ? [...values.keys()].sort(inOrder) : shown;
  const entries = shown.map((code) => ({
    name: toText(values[code]) || '(blank)',
    tone: tones.indexOf(code),
  }));

  const places = new Int32Array(values.length).fill(hasOther ? shown.length : -1);
  for (const [place, code] of shown.entries()) places[code] = place;
  return {
    entries: hasOther ? [...entries, { name: otherName(entries.map(({ name }) => name)) }] : entries,
    of: (row) => places[codes[row] ?? 0] ?? -1,
  };
}

/** How much each value of a column weighs: by the last measure, or else in rows. */
function sizesOf({ query, rows, cellsOf }: Source, codes: Codes): Map<number, number> {
  const measure = query.chart === 'scatter' ? undefined : query.ys.at(-1);
  const cells = measure ? cellsOf(measure) : undefined;
  const sizes = new Map<number, number>();
  for (const row of rows) {
    const code = codes[row] ?? 0;
    sizes.set(code, (sizes.get(code) ?? 0) + (cells ? Math.abs(Number(cells[row])) || 0 : 1));
  }
  return sizes;
}

/** What to call all the rest, beside some names. */
export function otherName(names: string[]): string {
  return names.some((name) => /^others?$/i.test(name)) ? 'All the rest' : 'Other';
}
