import { getAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { Project } from '#shared/project/schema.ts';
import { collectionOf, openerOf } from '#shared/starters/view-tools.ts';
import { resultData } from '#shared/tool-result.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import type { OpeningCall } from '#view/host.ts';

/** A made-up record for a view that lists a collection, shaped by whatever adds to it. */
export function standInRecord(project: Project, viewId: string): JsonObject | undefined {
  const opener = openerOf(project, viewId);
  const collection = opener && collectionOf(opener);
  if (!collection) return undefined;

  const adders = resolveTools(project).filter(
    ({ source }) =>
      source.type === 'collection' && source.collection === collection && source.operation === 'add',
  );
  const inputs = adders.flatMap(({ inputSchema }) => Object.entries(asObject(inputSchema.properties)));
  const values = inputs.map(([name, schema]) => [name, sampleOf(name, asObject(schema))]);
  return { id: 'sample', ...Object.fromEntries(values), createdAt: '2026-01-15T09:30:00.000Z' };
}

/** The call with a made-up record in it if it lists none, so that there is something to bind and look at. */
export function withStandIn(call: OpeningCall, record: JsonObject | undefined): OpeningCall {
  const data = asObject(call.result && resultData(call.result));
  if (!record || data.total !== 0) return call;
  return { ...call, result: { structuredContent: { ...data, records: [record], total: 1 } } };
}

function sampleOf(name: string, schema: JsonObject): unknown {
  const byType: JsonObject = { number: 12.5, integer: 3, boolean: true, array: [], object: {} };
  const byFormat: JsonObject = { date: '2026-01-15', email: 'name@example.com', uri: 'https://example.com' };
  return (
    getAt(schema, ['enum', 0]) ??
    getAt(byFormat, [toText(schema.format)]) ??
    getAt(byType, [toText(schema.type)]) ??
    `Sample ${name.replaceAll('_', ' ')}`
  );
}
