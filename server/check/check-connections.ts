import { checkExposed, toolPlace, viewPlace } from '#shared/check/exposed/check-exposed.ts';
import type { Finding } from '#shared/check/finding.ts';
import { placeOfTool } from '#shared/check/project/check-project.ts';
import { brief } from '#shared/check/report.ts';
import { fault, foundAt, type Place } from '#shared/check/rules.ts';
import { messageOf } from '#shared/error-message.ts';
import type { JsonObject } from '#shared/json.ts';
import type { Project, Tool } from '#shared/project/schema.ts';
import type { Reach } from '../engine/reach.ts';
import type { ServerConnection } from '../engine/upstream/connect.ts';
import { ownViewOf } from '../engine/upstream/own-views.ts';
import { serverProbe } from './check-server.ts';
import { isDeclaredReadOnly } from './safe-calls.ts';
import { survey } from './survey.ts';

export interface Outside {
  reach: Reach;
  /** Also judges what the project's hosts never get: each server's own listing, and its other views. */
  wholeServers?: boolean;
}

/** What was seen of the servers that a project is connected to. */
export interface Connected {
  findings: Finding[];
  views: number;
  /** By the id of the project's tool, why it must not be called. */
  refusals: Map<string, string>;
}

type Wrapper = Tool & { source: { tool: string } };

/** Checks the listings and views of a project's servers. It calls nothing: calls go through the project. */
export async function checkConnections(
  project: Project,
  outside: Outside,
  signal?: AbortSignal,
): Promise<Connected> {
  const servers = project.connections.filter((connection) => connection.type !== 'api');
  const all: Connected[] = [];
  for (const connection of servers) {
    const tools = project.tools.filter(
      (tool): tool is Tool & Wrapper =>
        tool.source.type === 'upstream' && tool.source.connection === connection.id && !tool.hidden,
    );
    if (tools.length > 0 || outside.wholeServers)
      all.push(await checkOne(connection, tools, outside, signal));
  }
  return {
    findings: all.flatMap(({ findings }) => findings),
    views: all.reduce((sum, { views }) => sum + views, 0),
    refusals: new Map(all.flatMap(({ refusals }) => [...refusals])),
  };
}

async function checkOne(
  connection: ServerConnection,
  tools: Wrapper[],
  { reach, wholeServers }: Outside,
  signal?: AbortSignal,
): Promise<Connected> {
  const server = `server "${connection.name}"`;
  const seen = await serverProbe(connection, reach, signal)
    .then((probe) =>
      survey(probe, {
        plan: () => ({ reason: 'Calls go through the project.' }),
        reads: (uri) => wholeServers || tools.some((tool) => ownViewOf(tool) === uri),
        signal,
      }),
    )
    .catch(messageOf);
  signal?.throwIfAborted();

  if (typeof seen === 'string') {
    const fix = 'Check its command or address and its variables. In a studio, allow it under Sources.';
    return {
      findings: foundAt({ subject: server, connectionId: connection.id }, [
        fault('unreachable-server', brief(seen, 600), fix),
      ]),
      views: 0,
      refusals: new Map(tools.map(({ id }) => [id, 'Its server could not be reached.'])),
    };
  }

  const at = ({ subject }: Place, tool?: Tool): Place => ({
    subject: `${subject} of ${server}`,
    ...(tool && { toolId: tool.id }),
  });
  const listed = ({ source }: Wrapper) => seen.tools.filter(({ name }) => name === source.tool);
  const offered = wholeServers ? seen.tools : tools.filter(ownViewOf).flatMap(listed);
  const findings = checkExposed(
    { ...seen, tools: offered },
    {
      skipsListing: !wholeServers,
      toolAt: (name) =>
        at(
          toolPlace(name),
          tools.find(({ source }) => source.tool === name),
        ),
      viewAt: (uri) =>
        at(
          viewPlace(uri),
          tools.find((tool) => ownViewOf(tool) === uri),
        ),
    },
  );

  const gone = tools
    .filter((tool) => listed(tool).length === 0)
    .flatMap((tool) => goneFindings(tool, server));
  const refusals = tools.flatMap((tool) => refusalsOf(tool, listed(tool)));
  return {
    findings: [...gone, ...findings].map((finding) => ({ ...finding, connectionId: connection.id })),
    views: seen.reads.size,
    refusals: new Map(refusals),
  };
}

function goneFindings(tool: Wrapper, server: string): Finding[] {
  const message = `The ${server} has no tool named "${brief(tool.source.tool)}".`;
  return foundAt(placeOfTool(tool), [
    fault('missing-tool', message, 'Remove it, or add the server’s tools again.'),
  ]);
}

/** The project's copy of a hint may be old, or edited, so the server must say the same now. */
function refusalsOf({ id }: Tool, listed: JsonObject[]): [string, string][] {
  if (listed.length === 0) return [[id, 'Its server does not list it.']];
  return listed.every(isDeclaredReadOnly) ? [] : [[id, 'Its server does not declare it read-only.']];
}
