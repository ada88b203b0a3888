import type { JsonObject } from '../../json.ts';
import { parseProject } from '../../project/parse.ts';
import type { Project } from '../../project/schema.ts';

/** A project whose tools are those of a server that is never started. Each has its name as its id. */
export function projectOfTools(tools: ({ name: string } & JsonObject)[]): Project {
  return parseProject({
    schemaVersion: 1,
    name: 'Server',
    connections: [{ id: 'server', name: 'Server', type: 'url', url: 'http://127.0.0.1:9/mcp' }],
    tools: tools.map((tool) => ({
      id: tool.name,
      source: { type: 'upstream', connection: 'server', tool: tool.name },
      ...tool,
    })),
  });
}
