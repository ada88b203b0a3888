import { parseProject } from '../project/parse.ts';

/** An `examples` source with one result. */
export function answering(result: object) {
  return { type: 'examples', examples: [{ result }] };
}

/** A project whose tool `show` takes `city` and opens a view of these nodes, and whose `save` requires `note`. */
export function projectWith(
  nodes: object[],
  { show = {}, save = {}, ...rest }: Record<string, unknown> = {},
) {
  const taking = (name: string) => ({ type: 'object', properties: { [name]: { type: 'string' } } });
  const source = answering({ total: 3, rows: [{ name: 'Ada' }] });
  return parseProject({
    schemaVersion: 1,
    name: 'Sample',
    views: [{ id: 'view', kind: 'dashboard', title: 'Sample', root: node('Page', {}, nodes, 'page') }],
    tools: [
      { id: 'show', name: 'show', view: 'view', inputSchema: taking('city'), source, ...show },
      { id: 'save', name: 'save', inputSchema: { ...taking('note'), required: ['note'] }, source, ...save },
    ],
    ...rest,
  });
}

/** A node whose id is, by default, its type in lower case. */
export function node(type: string, props: object, children?: object[], id = type.toLowerCase()) {
  return { id, type, props, children };
}
