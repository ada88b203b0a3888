import { isObject } from '#shared/json.ts';
import type { View } from '#shared/project/schema.ts';
import { catalogued } from './components.ts';

const SHAPE = '{schemaVersion, kind, id, config}';

/**
 * The view in an envelope, or in a reply that holds one. Throws what is wrong, and where.
 * It checks the tree and leaves props to each component: their schemas would bring zod into the page.
 */
export function readEnvelope(given: unknown): View {
  const envelope = isObject(given) && 'structured' in given ? given.structured : given;
  if (typeof envelope === 'string') throw new Error('It is text. Parse the JSON first.');
  if (!isObject(envelope)) throw new Error(`Expected ${SHAPE}.`);

  const { schemaVersion, config, error } = envelope;
  if (typeof error === 'string') throw new Error(`It is the reply to a request that failed: ${error}`);
  if ('views' in envelope) throw new Error('It is a whole project. Export one of its views as an envelope.');
  if (schemaVersion === undefined) throw new Error(`It has no schemaVersion. Expected ${SHAPE}.`);
  if (schemaVersion !== 1)
    throw new Error(
      `Its schemaVersion is ${JSON.stringify(schemaVersion)}, and this version of mcp-ui-studio reads 1.`,
    );

  checkView(config);
  return config;
}

function checkView(view: unknown): asserts view is View {
  if (!isObject(view) || typeof view.title !== 'string')
    throw new Error('config: expected a view, with a title and a root.');
  checkNode(view.root, 'config.root');
}

function checkNode(node: unknown, path: string): void {
  if (!isObject(node) || typeof node.id !== 'string' || !isObject(node.props))
    throw new Error(`${path}: expected a component, {id, type, props}.`);

  const { type, children = [], when } = node;
  if (typeof type !== 'string' || !Object.hasOwn(catalogued, type))
    throw new Error(`${path}.type: no component is named ${JSON.stringify(type)}.`);
  if (when !== undefined && !(isObject(when) && typeof when.path === 'string'))
    throw new Error(`${path}.when: expected a condition, {path, op, value}.`);
  if (!Array.isArray(children)) throw new Error(`${path}.children: expected a list.`);

  for (const [at, child] of children.entries()) checkNode(child, `${path}.children[${at}]`);
}
