import { CHART_KINDS } from '../../catalog/chart.ts';
import { isRound } from '../../chart/chart-query.ts';
import { refuse } from '../../edits/edit.ts';
import type { PropsOf } from '../../project/schema.ts';
import { kindChanges } from '../../starters/dataset-chart.ts';
import { columnNamed, type Sheet } from './columns.ts';
import { COLUMN, type Setting, words } from './setting.ts';

type Chart = PropsOf<'Chart'>;

const KIND = '(?:bar|column|line|area|pie|donut|doughnut|scatter|histogram)s?';
const NOUN = '(?:[ -]?(?:chart|graph|plot)s?)?';
const OFF = "(?:not|no|don['’]?t|stop|remove(?: the)?|without(?: the)?)";
const UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const;
const OTHER_NAMES: Record<string, string> = { column: 'bar', doughnut: 'donut', dai: 'day', annual: 'year' };

/** How a chart is drawn and divided. */
export const CHART_SETTINGS: Setting[] = [
  {
    pattern: words(
      `(?:from an? ${KIND}${NOUN} to )?(?<!\\b(?:by|per|each) )(?<kind>${KIND})${NOUN}(?! (?:per|for each|by)\\b)(?: instead of (?:an? )?${KIND}${NOUN})?`,
    ),
    Chart: ({ kind = '' }, props, sheet) => toKind(props, sheet, oneOf(CHART_KINDS, kind.replace(/s$/i, ''))),
  },
  {
    pattern: words('(?<lying>horizontal(?:ly)?|sideways|on (?:its|their) side)|vertical(?:ly)?|upright'),
    Chart: ({ lying }, props, sheet) => ({ ...toKind(props, sheet, 'bar'), horizontal: Boolean(lying) }),
  },
  {
    pattern: words(
      `${OFF} (?:the )?(?:(?<facet>facet(?:s|ing)?|small multiples|panels)|split(?:ting)?|series|colou?r(?:s|ing)?)`,
    ),
    Chart: ({ facet }) => (facet ? { facet: undefined } : { series: undefined, stacked: undefined }),
  },
  {
    pattern: words(
      `(?:facet(?:s|ed)?|small multiples|(?:one|a|separate) (?:small )?(?:chart|panel)s?)(?: it)? (?:by|per|for each) ${COLUMN}`,
    ),
    Chart: ({ column = '' }, props, sheet) => ({ facet: splitter(column, props, sheet) }),
  },
  {
    pattern: words(
      `(?:(?:split|colou?r(?:ed)?|(?:break|broken)(?: it)? down|segment(?:ed)?|(?<stack>stack(?:ed)?))(?: it| up)* by|(?:one|a|separate) (?:line|bar|series|colou?r)s? (?:by|per|for each)) ${COLUMN}`,
    ),
    Chart({ column = '', stack }, props, sheet) {
      if (isRound(props.chart)) refuse(`A ${props.chart} chart has no series. Make it a bar chart first.`);
      const series = splitter(column, props, sheet);
      return { series, ...(stack && stacked({ ...props, series })) };
    },
  },
  {
    pattern: words(
      `(?<off>unstack(?:ed)?|${OFF} stack(?:ed|ing)?|side by side|grouped(?! by)|clustered)|stack(?:ed)?`,
    ),
    Chart: ({ off }, props) => (off ? { stacked: undefined } : stacked(props)),
  },
  {
    pattern: words(
      '(?:group(?:ed)? (?:it )?)?(?:by|per|each) (?<unit>day|week|month|quarter|year)|(?<adverb>dai|week|month|quarter|year|annual)ly|(?<annual>annual)',
    ),
    prefers: (node) => node.type === 'Chart' && Boolean(node.props.timeUnit),
    Chart({ unit, adverb, annual }, props, sheet) {
      const name = unit ?? adverb ?? annual ?? '';
      const dates = sheet.columns.filter(({ type }) => type === 'date');
      const x = dates.find((column) => column.name === props.x) ?? dates[0];
      if (!x && unit && sheet.columns.some((column) => column.name.toLowerCase() === unit.toLowerCase()))
        return { x: columnNamed(unit, sheet).name };
      if (!x) refuse('The chart has no column of dates to group.');
      const moved = x.name !== props.x && { x: x.name, xTitle: undefined, sort: undefined, top: undefined };
      return { ...moved, timeUnit: oneOf(UNITS, name), aggregate: props.aggregate ?? 'sum' };
    },
  },
];

function oneOf<T extends string>(choices: readonly T[], word: string): T {
  const name = OTHER_NAMES[word.toLowerCase()] ?? word.toLowerCase();
  return (
    choices.find((choice) => choice === name) ?? refuse(`“${word}” is not one of ${choices.join(', ')}.`)
  );
}

function toKind(props: Chart, { columns }: Sheet, chart: Chart['chart']): Partial<Chart> {
  if (
    chart === 'scatter' &&
    props.chart !== chart &&
    columns.filter(({ type }) => type === 'number').length < 2
  )
    refuse('A scatter chart needs two columns of numbers.');
  return {
    ...kindChanges(props, columns, chart),
    ...(chart !== 'bar' && { horizontal: undefined }),
    ...(chart !== 'bar' && chart !== 'area' && { stacked: undefined }),
  };
}

function stacked({ chart, series, y }: Chart): Partial<Chart> {
  if (!series && [y].flat().length < 2)
    refuse('There is one series, so nothing to stack. Split it by a column first.');
  return { stacked: true, chart: chart === 'line' || chart === 'area' ? 'area' : 'bar' };
}

function splitter(phrase: string, { x }: Chart, sheet: Sheet): string {
  const { name } = columnNamed(phrase, sheet);
  return name === x ? refuse(`“${name}” is already along the axis. Name another column.`) : name;
}
