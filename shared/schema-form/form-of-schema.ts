import { isObject, type JsonObject } from '../json.ts';
import { allNodes } from '../project/tree.ts';
import type { DraftNode } from '../starters/draft.ts';
import { jsonField } from './field-of-shapes.ts';
import { contentsOf, hasFields } from './inputs-of-shapes.ts';
import { rootSource, shapesOf } from './shapes.ts';

const MOST_LEVELS = 6;

/** A form that would grow past this has its deepest parts edited as JSON. */
const MOST_NODES = 600;

/** The children of a Form, under its default name, that sends values of an object's schema. */
export function fieldsOfSchema(schema: JsonObject): DraftNode[] {
  if (schema.properties !== undefined && !isObject(schema.properties))
    throw new Error('The schema\'s "properties" is not an object.');

  const shapes = shapesOf([rootSource({ type: 'object', ...schema })], schema);
  if (shapes.length === 0 || !shapes.every(hasFields)) {
    const props = jsonField({ name: 'arguments', label: 'Arguments', sendAs: 'keys' }, []);
    return [{ type: 'Field', props: { ...props, json: 'object', placeholder: '{"key": "value"}' } }];
  }

  const build = (levels: number) =>
    contentsOf(shapes, { root: schema, path: ['state', 'form'], levels, prefills: true });
  // References can multiply at each level, so it goes one deeper only while the form stays small.
  let fields = build(0);
  for (let levels = 1; levels <= MOST_LEVELS; levels++) {
    const deeper = build(levels);
    if (sizeOf(deeper) > MOST_NODES || sizeOf(deeper) === sizeOf(fields)) break;
    fields = deeper;
  }
  // Props that are undefined would not survive a save.
  return JSON.parse(JSON.stringify(fields));
}

function sizeOf(nodes: DraftNode[]): number {
  return nodes.flatMap((node) => allNodes(node)).length;
}
