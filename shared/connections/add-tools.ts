import type { Edit } from '../edits/edit.ts';
import { asObject } from '../json.ts';
import type { Connection, Project, Tool } from '../project/schema.ts';
import { allIds, PROJECT_ID } from '../project/structure.ts';
import { claimId } from '../starters/draft.ts';
import { slug, uniqueName } from '../text/names.ts';

type Unnamed<T> = T extends unknown ? Omit<T, 'id'> : never;

export type NewConnection = Unnamed<Connection>;
export type NewTool = Omit<Tool, 'id'>;

/** What a server, a description or a request offers, before it is in a project. */
export interface Found {
  /** Its tools name it as their `connection` by any text, until it has an id. */
  connection?: NewConnection;
  tools: NewTool[];
  /** What was assumed, and each tool or operation that was left out, by name. */
  notes: string[];
  /** It has no address, so only its mocks can answer. */
  needsMock?: boolean;
}

/** The edits that add what was found, with free ids and tool names. A connection that the project has is used again. */
export function addFoundEdits(
  project: Project,
  found: Found,
): { toolIds: string[]; connection?: Connection; edits: Edit[] } {
  const ids = new Set(allIds(project));
  const names = new Set(project.tools.map(({ name }) => name));
  const known = project.connections.find((each) => isSame(each, found.connection));
  const fresh =
    known || !found.connection
      ? undefined
      : { id: claimId(slug(found.connection.name, 'connection'), ids), ...found.connection };
  const connection = known ?? fresh;

  const tools = found.tools.map(({ source, ...tool }): Tool => {
    const name = names.has(tool.name) ? uniqueName(tool.name.slice(0, 60), names) : tool.name;
    names.add(name);
    const own = connection && 'connection' in source ? { ...source, connection: connection.id } : source;
    return { id: claimId(`${name}-tool`, ids), ...tool, name, source: own };
  });

  const adding = (parent: string, values: unknown[]) =>
    values.map((value): Edit => ({ op: 'add', parent, value }));
  // The switch is the whole project's, so it must not turn another API into its mock.
  const mocking: Edit[] =
    found.needsMock && !project.tools.some(({ mock }) => mock)
      ? [{ op: 'set', id: PROJECT_ID, path: 'mock', value: true }]
      : [];
  return {
    connection,
    toolIds: tools.map(({ id }) => id),
    edits: [...adding('connections', fresh ? [fresh] : []), ...adding('tools', tools), ...mocking],
  };
}

function isSame(known: Connection, found?: NewConnection): boolean {
  const [one, other] = [asObject(known), asObject(found)];
  return Object.keys({ ...one, ...other }).every(
    (key) => key === 'id' || JSON.stringify(one[key]) === JSON.stringify(other[key]),
  );
}
