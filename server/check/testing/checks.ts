import { onTestFinished } from 'vitest';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import type { Standard } from '#shared/resource/standards.ts';
import { createAssets } from '../../assets.ts';
import { trustingReach } from '../../engine/reach.ts';
import { checkServed } from '../check-served.ts';
import { checkServer } from '../check-server.ts';
import { listedServer, type Served } from './listed-server.ts';

const assets = createAssets();

/** A reach that lasts until the test ends. */
export function testReach(env = {}) {
  const reach = trustingReach(env);
  onTestFinished(reach.close);
  return reach;
}

/** Checks a server that differs so from a sound one. */
export async function checkListed(served: Served, standard?: Standard) {
  return checkServer((await listedServer(served)).connection, testReach(), { standard });
}

/** Checks a project, by default as an export does. */
export function checkOwn(project: Project, outside = false) {
  return checkServed(project, {
    packs: assets.packs(),
    outside: outside ? { reach: testReach() } : undefined,
  });
}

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
