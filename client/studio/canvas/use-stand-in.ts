import { useEffect } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { Project } from '#shared/project/schema.ts';
import { collectionOf, openerOf } from '#shared/starters/view-tools.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { useEditor, useStudio } from '../state/studio.ts';

/** Offers the preview a made-up record for as long as the canvas is on. */
export function useStandIn(): void {
  const { canvas } = useStudio();
  // As text, so that an edit which leaves the record alone redraws nothing.
  const json = useEditor(({ shown }) => JSON.stringify(standInRecord(shown.project, shown.view.id)));

  useEffect(() => {
    canvas.setState({ standIn: json ? JSON.parse(json) : undefined });
    return () => canvas.setState({ standIn: undefined });
  }, [canvas, json]);
}

/** A made-up record for a view that lists a collection, shaped by whatever adds to it. */
function standInRecord(project: Project, viewId: string): JsonObject | undefined {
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
