import { parseBinding, soleBinding } from '../../bindings/resolve.ts';
import type { Action } from '../../catalog/actions.ts';
import { formName, inputsOf } from '../../form/fields.ts';
import { asObject } from '../../json.ts';
import type { Project, View, ViewNode } from '../../project/schema.ts';
import { allNodes, nodesOfType, showsResult } from '../../project/tree.ts';
import { datasetOf, WIDGETS_KEY } from '../../query/widget-data.ts';
import type { ResolvedTool } from '../../tools/resolve.ts';
import {
  either,
  follow,
  listOf,
  objectOf,
  type Shape,
  shapeOfSchema,
  shapeOfValue,
  withKeys,
} from './shapes.ts';

/** A view, among the things that it may use. */
export interface Scene {
  project: Project;
  view: View;
  tools: Map<string, ResolvedTool>;
  openers: ResolvedTool[];
}

/** What each root may hold at one node. Outside a repeat there is no `item`. */
export type Roots = Map<string, Shape>;

const RECORD_KEYS = {
  add: ['record'],
  update: ['record'],
  delete: ['id'],
  list: ['records', 'total', 'nextOffset'],
};

/** Every node of a view, with what its bindings can read. */
export function scopedNodes(scene: Scene): { node: ViewNode; roots: Roots }[] {
  const visit = (node: ViewNode, roots: Roots): { node: ViewNode; roots: Roots }[] => {
    const inside = node.children?.length ? rootsInside(node, roots, scene) : roots;
    return [{ node, roots }, ...(node.children ?? []).flatMap((child) => visit(child, inside))];
  };
  const roots: Roots = new Map([
    ['input', either(scene.openers.map(inputShape))],
    ['data', dataShape(scene)],
    ['state', stateShape(scene.view.root)],
  ]);
  return visit(scene.view.root, roots);
}

/** What a node does when it is pressed or sent. */
export function actionsOf({ props }: ViewNode): Action[] {
  return ('actions' in props && props.actions) || [];
}

function rootsInside(node: ViewNode, roots: Roots, { project, tools }: Scene): Roots {
  const entryOf = (list: unknown) => {
    const path = typeof list === 'string' && soleBinding(list);
    const found = path ? follow({ keys: roots }, path) : { shape: shapeOfValue(list) };
    return found.missing === undefined ? found.shape?.item : undefined;
  };
  const plus = (root: string, shape: Shape) => new Map([...roots, [root, shape]]);

  if (node.type === 'Resource') return plus('data', resultShape(tools.get(node.props.tool ?? '')));
  if (node.type === 'Repeat') return plus('item', entryOf(node.props.items));
  if (node.type === 'Rows') return plus('item', undefined);
  if (node.type !== 'Table') return roots;

  const { dataset, tool, name, rows } = node.props;
  const columns = project.datasets.find(({ id }) => id === dataset)?.columns;
  if (columns) return plus('item', withKeys(columns.map((column) => column.name)));
  return plus('item', dataset || tool || name ? undefined : entryOf(rows));
}

/** A tool that declares no inputs takes none, unless its schema leaves them open. */
function inputShape({ inputSchema }: ResolvedTool): Shape {
  const { properties, ...rest } = inputSchema;
  if (!shapeOfSchema({ ...rest, properties: { any: {} } })) return undefined;
  return withKeys(Object.keys(asObject(properties)));
}

function resultShape(tool: ResolvedTool | undefined): Shape {
  if (!tool) return undefined;
  const { source, outputSchema, isOutside } = tool;
  if (outputSchema) return shapeOfSchema(outputSchema);
  // A mock is only a sample of what the real source gives.
  if (isOutside) return undefined;
  if (source.type === 'collection') return withKeys(RECORD_KEYS[source.operation]);
  if (source.type !== 'examples') return undefined;
  return either([objectOf([]), ...source.examples.map(({ result }) => shapeOfValue(result) ?? objectOf([]))]);
}

function dataShape({ view: { root }, openers, tools }: Scene): Shape {
  if (openers.length === 0) return undefined;
  const nodes = allNodes(root);
  const replacing = [
    ...nodes
      .flatMap(actionsOf)
      .flatMap((each) => (each.type === 'callTool' && each.into === 'data' ? each : [])),
    ...nodesOfType(root, 'Form').flatMap(({ props }) => (props.showsResult ? props : [])),
  ];
  // The engine puts a call's arguments into its result, unless something else says what that holds.
  const echoing = showsResult(root) ? [] : openers.filter((tool) => !tool.outputSchema);

  return either([
    ...[...openers, ...replacing.map(({ tool = '' }) => tools.get(tool))].map(resultShape),
    ...echoing.map(inputShape),
    withKeys(nodes.some(datasetOf) ? [WIDGETS_KEY] : []),
  ]);
}

function stateShape(root: ViewNode): Shape {
  const forms = nodesOfType(root, 'Form').map((form) =>
    objectOf([
      [formName(form), either([valuesShape(form), withKeys(form.props.record ? ['id'] : [])])],
      [`${formName(form)}Result`, undefined],
    ]),
  );
  const kept = allNodes(root)
    .flatMap(actionsOf)
    .map((action) => (action.type === 'setState' ? action.path : action.type === 'callTool' && action.into))
    .flatMap((target) => (target && target !== 'data' ? [parseBinding(target)?.slice(1) ?? []] : []))
    .map((path) =>
      path.reduceRight<Shape>(
        (inner, key) => (typeof key === 'number' ? listOf(inner) : objectOf([[key, inner]])),
        undefined,
      ),
    );
  return either([objectOf([]), ...forms, ...kept]);
}

function valuesShape(holder: ViewNode): Shape {
  const values = inputsOf(holder).map(({ node }) => {
    const inner = node.type === 'Field' ? undefined : valuesShape(node);
    return objectOf([[node.props.name, node.type === 'Rows' ? listOf(inner) : inner]]);
  });
  return either([objectOf([]), ...values]);
}
