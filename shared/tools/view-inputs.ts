import { bindingsIn } from '../bindings/resolve.ts';
import type { JsonObject } from '../json.ts';
import type { Dataset, PropsOf, View, ViewNode } from '../project/schema.ts';
import { allNodes, nodesOfType } from '../project/tree.ts';
import { datasetOf } from '../query/widget-data.ts';
import { filterInputs } from './filter-inputs.ts';
import { prefillInputs } from './form-inputs.ts';
import { type Inputs, optionalInputs } from './json-schema.ts';

const TEXT_OR_NUMBER = [{ type: 'string' }, { type: 'number' }];

/** What a caller may pass to a view: data for its widgets, prefills for its forms, and what it binds. */
export function viewInputs(view: View, datasets: Dataset[] = []): Inputs[] {
  const bound = bindingsIn(view).flatMap(([root, name]) => (root === 'input' && name ? [String(name)] : []));

  return [
    optionalInputs(allNodes(view.root).flatMap(widgetInput)),
    optionalInputs(nodesOfType(view.root, 'Filter').flatMap(({ props }) => filterInputs(props, datasets))),
    ...nodesOfType(view.root, 'Form').map(prefillInputs),
    optionalInputs(bound.map((name) => [name, { description: 'Shown in the view.' }])),
  ];
}

function widgetInput(node: ViewNode): [string, JsonObject][] {
  if (node.type !== 'Metric' && node.type !== 'List' && node.type !== 'Chart' && node.type !== 'Table')
    return [];
  const { name, title } = node.props;
  if (!name || datasetOf(node)) return [];

  const of = title ? `"${title}"` : `the ${node.type.toLowerCase()}`;
  const scale = 'format' in node.props && node.props.format === 'percent' ? ' 0.25 shows as 25%.' : '';
  switch (node.type) {
    case 'Metric':
      return [[name, { anyOf: TEXT_OR_NUMBER, description: `The value of ${of}.${scale}` }]];
    case 'List':
      return [[name, { type: 'array', items: listItem(), description: `The lines of ${of}.` }]];
    case 'Table':
      return [[name, { type: 'array', items: { type: 'object' }, description: `The rows of ${of}.` }]];
    case 'Chart':
      return [
        [name, { type: 'array', items: chartRow(node.props), description: `The rows of ${of}.${scale}` }],
      ];
  }
}

function listItem(): JsonObject {
  const properties = { label: { type: 'string' }, value: { anyOf: TEXT_OR_NUMBER } };
  return { anyOf: [...TEXT_OR_NUMBER, { type: 'object', properties, required: ['label'] }] };
}

function chartRow({ x, y, series, facet }: PropsOf<'Chart'>): JsonObject {
  const values = [y ?? []].flat().map((name) => [name, { anyOf: [{ type: 'number' }, { type: 'null' }] }]);
  const labels = [x, series, facet].filter(Boolean).map((name) => [name, { anyOf: TEXT_OR_NUMBER }]);
  return { type: 'object', properties: Object.fromEntries([...labels, ...values]), required: x ? [x] : [] };
}
