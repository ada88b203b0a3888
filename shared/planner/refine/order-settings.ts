import { refuse } from '../../edits/edit.ts';
import type { PropsOf } from '../../project/schema.ts';
import { COUNT, countOf } from '../items.ts';
import type { Parts } from '../phrase.ts';
import { columnNamed, columnsLike, type Sheet } from './columns.ts';
import { type Setting, words } from './setting.ts';

const HIGH = '(?:high|large|bigg?|new|late|most recent|most)(?:est|st)?';
const LOW = '(?:low|small|old|earli|least)(?:est)?';
const DOWN = `desc(?:ending)?|decreasing|reversed?|z[ -]?(?:to )?a|${HIGH} (?:first|to ${LOW})`;
const UP = `asc(?:ending)?|increasing|${LOW} (?:first|to ${HIGH})`;
const BY_NAME = 'alphabetical(?:ly)?|a[ -](?:to )?z|chronological(?:ly)?';
const WAY = `(?:in |from |with the )?(?:(?<down>${DOWN})|(?<up>${UP})|(?<byName>${BY_NAME}))(?: order)?`;
const SORT = '(?:sort(?:ed)?|order(?:ed)?(?= (?:it |them )?by)|rank(?:ed)?)(?: it| them)?';

/** The order of a chart's categories or a table's rows, and how many there are. */
export const ORDER_SETTINGS: Setting[] = [
  {
    pattern: words("unsort(?:ed)?|(?:don['’]?t|do not|no|stop|remove the) sort(?:ing)?|original order"),
    Chart: () => ({ sort: undefined }),
    Table: () => ({ sort: undefined, descending: undefined }),
  },
  ...[
    `${SORT}(?: ${WAY})? by (?<column>.+?)(?=$|,| and | top \\d)(?<!(?:${DOWN}|${UP}|${BY_NAME})(?: order)?)(?!.*\\b(?:${DOWN}|${UP})\\b)`,
    `(?:${SORT}(?: by (?<column>.+?))?,? )?${WAY}`,
    SORT,
  ].map((source): Setting => ({ pattern: words(source), Chart: chartOrder, Table: tableOrder })),
  {
    pattern: words(
      `(?:(?<low>bottom|lowest|smallest|worst)|top|highest|largest|biggest|best) (?<count>${COUNT})(?: (?!as |in |on |by |and |with |per )(?<noun>[a-z]+))?`,
    ),
    Chart({ low, count = '', noun }, props, sheet) {
      const [column] = noun ? columnsLike(noun, sheet) : [];
      if (column && column.type !== 'number' && column.name !== props.x)
        refuse(`The chart is not by “${column.name}”. Say “by ${column.name}” first.`);
      const top = countOf(count);
      if (top < 1 || top > 100) refuse('A chart can keep from 1 to 100 categories.');
      return { top, sort: low ? 'valueAscending' : 'value' };
    },
  },
  {
    pattern: words(
      '(?:show )?(?:them all|all of them|all (?:the )?(?:categories|bars|slices))|(?:no|remove the) (?:limit|top(?: \\d+)?)',
    ),
    Chart: () => ({ top: undefined, other: undefined }),
  },
  {
    pattern: words('(?:hide|drop|remove|without|no) (?:the )?(?:others?|rest)(?: bar| slice| category)?'),
    Chart: (_, { top }) =>
      top ? { other: false } : refuse('The chart has no “Other”, since it keeps every category.'),
  },
  {
    pattern: words(`(?<count>${COUNT}) (?:rows(?: (?:per|a|on a|on each) page| at a time)?|per page)`),
    Table: ({ count = '' }) => ({ pageSize: countOf(count) }),
  },
];

function chartOrder(
  { column, up, down, byName }: Parts,
  props: PropsOf<'Chart'>,
  sheet: Sheet,
): Partial<PropsOf<'Chart'>> {
  const isValue = !column || /^(?:the )?(?:values?|size|count|total|height)$/i.test(column);
  const isLabel = /^(?:the )?(?:names?|labels?|category|date|time)$/i.test(column ?? '');
  const name =
    isValue || (isLabel && columnsLike(column, sheet).length !== 1)
      ? undefined
      : columnNamed(column, sheet).name;
  if (name && ![props.x, props.y].flat().includes(name))
    refuse(`The chart does not draw “${name}”, so it cannot be sorted by it.`);

  const byLabel =
    byName || (name ? name === props.x : isLabel) || /^z|new|late|recent|old|earli/i.test(down ?? up ?? '');
  if (byLabel && down) refuse('A chart’s labels sort only from first to last.');
  return { sort: byLabel ? 'label' : up ? 'valueAscending' : 'value' };
}

function tableOrder(
  { column, up, down, byName }: Parts,
  props: PropsOf<'Table'>,
  sheet: Sheet,
): Partial<PropsOf<'Table'>> {
  const isByTime = /new|late|recent|old|earli|chrono/i.test(down ?? up ?? byName ?? '');
  const dated = isByTime ? sheet.columns.find(({ type }) => type === 'date')?.name : undefined;
  const sort = column ? columnNamed(column, sheet).name : (dated ?? props.sort);
  if (!sort) refuse('Name the column to sort the table by.');
  const descending = /^reverse/i.test(down ?? '') && !column ? !props.descending : Boolean(down);
  return { sort, descending: descending || undefined };
}
