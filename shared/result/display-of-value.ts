import { asObject, isBlank, isObject, type JsonObject, toText } from '../json.ts';
import { type Cell, type Display, isCell, type Labelled, type Spot } from './display.ts';
import { chartOf, isCellList, nameOf, tableOf } from './display-of-records.ts';
import { isMeasureName } from './measures.ts';
import { findData, findPairs, looksLikeMarkdown, parseData } from './read-text.ts';
import { hintsAt, labelAt, spotAt } from './spot.ts';

const MOST_METRICS = 6;
const LONGEST_DETAIL = 200;
/** Deeper or more numerous sections than these start folded. */
const MOST_OPEN_LEVELS = 2;
const MOST_OPEN_SECTIONS = 6;
/** A lone key of this name says nothing about its value. */
const WRAPPER = /^(result|results|data|content|value|items|output|response|text)$/;

/** How to show any JSON value. */
export function displayOfValue(value: unknown, spot: Spot): Display[] {
  if (typeof value === 'string') return displayOfText(value, spot);
  if (Array.isArray(value)) return displayOfList(value, spot);
  if (isObject(value)) return displayOfBlock(value, spot) ?? displayOfObject(value, spot);
  return [{ kind: 'text', text: String(value) }];
}

function displayOfText(text: string, spot: Spot): Display[] {
  const { format } = hintsAt(spot);
  const media = /^data:(image|audio)\/[\w.+-]+[;,]/.exec(text)?.[1];
  if (media) return [{ kind: media === 'image' ? 'image' : 'audio', source: text }];

  const found = format ? undefined : findData(text);
  if (found)
    return [...(found.words ? displayOfText(found.words, spot) : []), ...displayOfValue(found.data, spot)];
  const pairs = format ? undefined : findPairs(text);
  if (pairs)
    return [{ kind: 'details', pairs: pairs.map(([key, value]) => ({ label: labelAt(spot, key), value })) }];

  const isMarkdown =
    (format ? format === 'markdown' : looksLikeMarkdown(text)) && !spot.without?.includes('Markdown');
  return [{ kind: isMarkdown ? 'markdown' : 'text', text }];
}

/** One of MCP's blocks of media or resources. Servers put them in structured results too. */
function displayOfBlock(block: JsonObject, spot: Spot): Display[] | undefined {
  const {
    uri,
    text,
    mimeType,
    data,
    blob = data,
  } = block.type === 'resource' ? asObject(block.resource) : block;
  const about = (value: Cell[]): Display => ({
    kind: 'details',
    pairs: [{ label: 'Resource', value: value.filter(Boolean).join(' · ') }],
  });

  if (
    typeof blob === 'string' &&
    typeof mimeType === 'string' &&
    /^(image|audio|blob|resource)$/.test(toText(block.type))
  ) {
    if (/^(image|audio)\//.test(mimeType)) return displayOfText(`data:${mimeType};base64,${blob}`, spot);
    return [about([toText(uri), mimeType, `${Math.floor((blob.replace(/=+$/, '').length * 3) / 4)} bytes`])];
  }
  if (block.type === 'resource' && typeof text === 'string')
    return [about([toText(uri)]), ...displayOfText(text, spot)];
  return undefined;
}

function displayOfList(items: unknown[], spot: Spot): Display[] {
  if (items.length === 0) return [{ kind: 'text', text: 'No items.' }];
  if (isCellList(items) && items.every(isDetail)) return [{ kind: 'list', items }];
  if (items.length === 1) return displayOfValue(items[0], spot);

  const records = items.map((item) =>
    isCellList(item) ? Object.fromEntries(item.map((cell, at) => [at + 1, cell])) : item,
  );
  const blocks = records.map((record) => isObject(record) && displayOfBlock(record, spot));
  if (blocks.every(Boolean)) return blocks.flatMap((block) => block || []);

  const folds = items.map((item, at) => ({
    label: nameOf(item) ?? (typeof item === 'string' ? item.slice(0, 60) : `Item ${at + 1}`),
    value: () => displayOfValue(item, { ...spot, depth: 1 }),
  }));
  const each: Display = { kind: 'folds', folds };
  if (
    !records.every(isObject) ||
    spot.without?.includes('Table') ||
    !records.some((record) => Object.values(record).some((value) => !isBlank(value)))
  )
    return [each];

  const chart = spot.without?.includes('Chart') ? undefined : chartOf(records, spot);
  const { table, isWhole } = tableOf(records, spot);
  const rest: Display = { kind: 'folds', folds: [{ label: 'Each in full', value: () => [each] }] };
  return [...(chart ? [chart] : []), table, ...(isWhole ? [] : [rest])];
}

function displayOfObject(object: JsonObject, spot: Spot): Display[] {
  const entries = Object.entries(object);
  const [[key, lone] = []] = entries;
  if (key === undefined) return [{ kind: 'text', text: 'Nothing.' }];
  if (entries.length === 1 && WRAPPER.test(key) && typeof lone !== 'number')
    return displayOfValue(lone, spotAt(spot, key));

  const records = recordsInColumns(object);
  if (records) return displayOfList(records, spot);

  const small = entries.filter(([, value]) => isDetail(value));
  const amounts = small.flatMap(([name, value]) =>
    typeof value === 'number' && isMeasureName(name) && !hintsAt(spotAt(spot, name)).format
      ? { name, value }
      : [],
  );
  // The counts of a long record are details like any other.
  const figures =
    amounts.length <= MOST_METRICS && small.length - amounts.length <= MOST_METRICS && spot.depth < 2
      ? amounts
      : [];
  const pairs = small
    .filter(([name]) => !figures.some((figure) => figure.name === name))
    .map(([name, value]) => ({ label: labelAt(spot, name), value: detailOf(value) }));

  return [
    ...(figures[0]
      ? [
          {
            kind: 'metrics' as const,
            figures: figures.map(({ name, value }) => ({ label: labelAt(spot, name), value })),
          },
        ]
      : []),
    ...(pairs[0] ? [{ kind: 'details' as const, pairs }] : []),
    ...sectionsOf(
      entries.filter(([, value]) => !isDetail(value)),
      spot,
    ),
  ];
}

function sectionsOf(entries: [string, unknown][], spot: Spot): Display[] {
  const sections = entries.map(
    ([key, value]): Labelled<() => Display[]> => ({
      label: labelAt(spot, key),
      value: () => displayOfValue(value, { ...spotAt(spot, key), depth: spot.depth + 1 }),
    }),
  );
  if (sections[0] && (spot.depth >= MOST_OPEN_LEVELS || sections.length > MOST_OPEN_SECTIONS))
    return [{ kind: 'folds', folds: sections }];
  return sections.map(({ label, value }) => ({ kind: 'section', label, parts: value() }));
}

/** A table that came as a list for each column, or as `columns` and `rows` of lists. */
function recordsInColumns(object: JsonObject): JsonObject[] | undefined {
  const { columns, rows, ...others } = object;
  if (
    isCellList(columns) &&
    Array.isArray(rows) &&
    rows.every(isCellList) &&
    Object.keys(others).length === 0
  )
    return rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at] ?? null])));

  const lists = Object.values(object);
  if (lists.length < 2 || !lists.every(isCellList)) return undefined;
  const [first = []] = lists;
  // Lists of words may be equally long by chance.
  const isSeries = first.length > 2 && lists.some((list) => typeof list[0] === 'number');
  if (!isSeries || lists.some((list) => list.length !== first.length)) return undefined;
  return first.map((_, at) =>
    Object.fromEntries(Object.keys(object).map((name, column) => [name, lists[column]?.[at]])),
  );
}

/** Whether a value fits on a line or two beside its label. */
function isDetail(value: unknown): boolean {
  if (isObject(value)) return Object.keys(value).length === 0;
  if (typeof value !== 'string')
    return (isCell(value) || isCellList(value)) && toText(value).length <= LONGEST_DETAIL;
  if (/^https?:\/\/\S+$/.test(value)) return true;
  return (
    value.length <= LONGEST_DETAIL &&
    !/\n|^data:(image|audio)/.test(value) &&
    !parseData(value) &&
    !looksLikeMarkdown(value)
  );
}

function detailOf(value: unknown): Cell {
  return isCell(value) ? value : isCellList(value) ? value.join(', ') : null;
}
