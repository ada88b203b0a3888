import { holds } from '../bindings/condition.ts';
import { resolveProps, showsSample } from '../bindings/node-props.ts';
import { resolve, type Scope } from '../bindings/resolve.ts';
import { chartData } from '../chart/chart-data.ts';
import { isObject, toText } from '../json.ts';
import type { View, ViewNode } from '../project/schema.ts';
import { formatValue } from '../text/format-value.ts';

const MOST_ENTRIES = 24;
const MOST_CHARACTERS = 4000;

/** What a view shows, in a few lines, for the model and for hosts that draw no UI. */
export function viewText(view: View, scope: Scope): string {
  const text = [toText(resolve(view.title, scope)), ...linesOf(view.root, scope)].filter(Boolean).join('\n');
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

function linesOf(node: ViewNode, scope: Scope): string[] {
  if (!holds(node.when, scope)) return [];
  return [
    lineOf(node, scope) + (showsSample(node, scope) ? ' (sample data)' : ''),
    ...(node.children ?? []).flatMap((child) => linesOf(child, scope)),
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
      const note = props.label ? ` (${toText(props.label)})` : '';
      return `${toText(props.title)}: ${formatValue(props.value, props, 'en')}${note}`;
    }
    case 'List': {
      const { title, items } = resolveProps(node, scope);
      return `${toText(title) || 'List'}: ${firstFew(Array.isArray(items) ? items.map(itemText) : [])}`;
    }
    case 'Chart': {
      const props = resolveProps(node, scope);
      const data = chartData(props);
      const name = toText(props.title) || `A ${props.chart} chart`;
      if ('problem' in data) return `${name}: ${data.problem}`;

      const series = data.series.map(({ name: label, values }) => {
        const points = data.labels.map((x, at) => `${x} ${formatValue(values[at], props, 'en') || '–'}`);
        return `${data.series.length > 1 ? `${name}, ${label}` : name}: ${firstFew(points)}`;
      });
      return series.join('\n');
    }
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
