import { holds } from '../bindings/condition.ts';
import { metricHistory } from '../bindings/metric-history.ts';
import { resolveProps, showsSample } from '../bindings/node-props.ts';
import { getAt } from '../bindings/path.ts';
import { resolve, resolveUrl, type Scope } from '../bindings/resolve.ts';
import type { Panel, Series } from '../chart/chart-data.ts';
import { drawRows } from '../chart/draw-rows.ts';
import { isObject, toText } from '../json.ts';
import type { NodeOf, View, ViewNode } from '../project/schema.ts';
import { widgetData } from '../query/widget-data.ts';
import { readChange } from '../text/change.ts';
import { detailPairs } from '../text/detail-pairs.ts';
import { formatValue } from '../text/format-value.ts';
import { readProgress } from '../text/read-progress.ts';

const MOST_ENTRIES = 24;
const FIRST_ROWS = 3;
const MOST_CHARACTERS = 4000;

/** What a view shows, in a few lines, for the model and for hosts that draw no UI. */
export function viewText(view: View, scope: Scope): string {
  const text = [toText(resolve(view.title, scope)), ...linesOf(view.root, scope)].filter(Boolean).join('\n');
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

function linesOf(node: ViewNode, scope: Scope): string[] {
  if (!holds(node.when, scope)) return [];
  // Its tool has just run, and answers in its own words.
  if (node.type === 'Form' && node.props.showsResult) return [];
  if (node.type === 'Repeat') return entryLines(node, scope);
  if (node.type === 'Table') return tableLines(node, scope);
  // Its children read what the view fetches later, which is not known here.
  if (node.type === 'Resource')
    return [`${toText(resolve(node.props.title, scope)) || 'Live data'}: read by the view.`];
  return [
    lineOf(node, scope) + (showsSample(node, scope) ? ' (sample data)' : ''),
    ...(node.children ?? []).flatMap((child) => linesOf(child, scope)),
  ];
}

/** One line for each entry of a repeating list. */
function entryLines(node: NodeOf<'Repeat'>, scope: Scope): string[] {
  const { items, emptyText } = resolveProps(node, scope);
  if (!Array.isArray(items) || items.length === 0) return [toText(emptyText) || 'Nothing here yet.'];

  const lines = items.slice(0, MOST_ENTRIES).map((item) => {
    const parts = (node.children ?? []).flatMap((child) => linesOf(child, { ...scope, item }));
    return `- ${parts.filter(Boolean).join(' · ')}`;
  });
  return items.length > MOST_ENTRIES ? [...lines, `and ${items.length - MOST_ENTRIES} more`] : lines;
}

/** A table's size and its first rows. */
function tableLines(node: NodeOf<'Table'>, scope: Scope): string[] {
  const { title, rows: typed, dataset, tool } = resolveProps(node, scope);
  const name = toText(title) || 'Table';
  const answer = dataset ? widgetData(node, scope) : { rows: typed };
  const rows = getAt(answer, ['rows']);
  if (!Array.isArray(rows) || (tool && !dataset))
    return [`${name}: ${toText(getAt(answer, ['problem'])) || 'read by the view.'}`];

  const total = getAt(answer, ['total']) ?? rows.length;
  return [
    `${name}: ${total} rows${showsSample(node, scope) ? ' (sample data)' : ''}`,
    ...rows.slice(0, FIRST_ROWS).map((row) => `- ${toText(row)}`),
  ];
}

function lineOf(node: ViewNode, scope: Scope): string {
  switch (node.type) {
    case 'Page':
      return toText(resolveProps(node, scope).description);
    case 'Form':
      return 'A form, not yet submitted, asks for:';
    case 'Field':
      return `- ${node.props.label}${node.props.required ? ' (required)' : ''}`;
    case 'Metric': {
      const props = resolveProps(node, scope);
      const change = readChange(metricHistory(node.props, scope).change, props.good, 'en');
      const moved = change ? `, ${change.direction} ${change.amount}` : '';
      const note = props.label ? ` (${toText(props.label)})` : '';
      return `${toText(props.title)}: ${formatValue(getAt(props.dataset ? widgetData(node, scope) : props, ['value']), props, 'en') || '–'}${moved}${note}`;
    }
    case 'List': {
      const { title, items } = resolveProps(node, scope);
      return `${toText(title) || 'List'}: ${firstFew(Array.isArray(items) ? items.map(itemText) : [])}`;
    }
    case 'Chart':
      return chartLines(node, scope);
    default:
      return contentLine(node, scope);
  }
}

/** One line for each series. */
function chartLines(node: NodeOf<'Chart'>, scope: Scope): string {
  const props = resolveProps(node, scope);
  const data = props.dataset ? (widgetData(node, scope) ?? { problem: 'No data.' }) : drawRows(props);
  const title = toText(props.title) || `A ${props.chart} chart`;
  if ('problem' in data) return `${title}: ${data.problem}`;

  const format = props.aggregate === 'count' || props.chart === 'histogram' ? {} : props;
  function line({ name: facet, labels, series }: Panel, { name, values, xs }: Series) {
    const points = labels.map(
      (x, at) => `${x} ${formatValue(values[at] === false ? null : values[at], format, 'en') || '–'}`,
    );
    const subject = [title, facet, series.length > 1 && name].filter(Boolean).join(', ');
    return `${subject}: ${xs ? `${xs.length} points` : firstFew(points)}`;
  }
  return data.panels.flatMap((panel) => panel.series.map((series) => line(panel, series))).join('\n');
}

function contentLine(node: ViewNode, scope: Scope): string {
  const words = (...parts: unknown[]) =>
    parts
      .map((part) => toText(resolve(part, scope)))
      .filter(Boolean)
      .join(': ');

  switch (node.type) {
    case 'Heading':
    case 'Markdown':
    case 'Badge':
      return words(node.props.text);
    case 'Text':
      return node.props.format
        ? formatValue(resolve(node.props.text, scope), node.props, 'en')
        : words(node.props.text);
    case 'Card':
      return words(node.props.title, node.props.description);
    case 'Callout':
      return words(node.props.title, node.props.text);
    case 'Tab':
    case 'Divider':
      return words(node.props.label);
    case 'Image':
      return words(node.props.alt && 'Image', node.props.alt, node.props.caption);
    case 'Link':
      return `${words(node.props.text)} (${resolveUrl(node.props.url, scope)})`;
    case 'Details':
      return firstFew(
        detailPairs(resolve(node.props.items, scope), 'en').map(
          ([label, value]) => `${label}: ${value || '–'}`,
        ),
      );
    case 'Progress':
      return `${words(node.props.label)}: ${readProgress(resolveProps(node, scope), 'en').text}`;
    case 'Json':
      return words(node.props.value).replace(/(?<=^.{400}).+/s, '…');
    default:
      return '';
  }
}

function itemText(item: unknown): string {
  return isObject(item) && 'label' in item
    ? `${toText(item.label)} ${toText(item.value)}`.trim()
    : toText(item);
}

function firstFew(entries: string[]): string {
  const rest = entries.length - MOST_ENTRIES;
  return (entries.slice(0, MOST_ENTRIES).join('; ') || 'none') + (rest > 0 ? `; and ${rest} more` : '');
}
