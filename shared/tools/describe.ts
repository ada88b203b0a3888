import { isOutside } from '../project/outside.ts';
import type { Dataset, Source, View } from '../project/schema.ts';
import { allNodes, nodesOfType } from '../project/tree.ts';
import { datasetOf } from '../query/widget-data.ts';
import { describeQuery } from './query-inputs.ts';

/** What the model reads about a tool that nobody has described. `about` is the title of a view that uses it. */
export function describeTool(
  source: Source,
  opens: View | undefined,
  about: string | undefined,
  dataset?: Dataset,
): string {
  const does = dataset ? describeQuery(dataset) : describeSource(source, about ? ` of "${about}"` : '');
  if (!opens || isOutside(source)) return does ?? 'Answers with example data.';
  return [describeView(opens), does].filter(Boolean).join(' ');
}

function describeView({ kind, title, root }: View): string {
  return `Shows the user the ${kind} "${title}". ${usageOf(root)}`;
}

function usageOf(root: View['root']): string {
  if (nodesOfType(root, 'Form').length > 0)
    return 'Arguments are optional: they prefill the form, which the user then submits.';
  if (nodesOfType(root, 'Filter').length > 0)
    return 'Arguments are optional: pass them to open it already filtered.';
  return allNodes(root).some(datasetOf)
    ? 'It brings its own data.'
    : 'Arguments are optional: pass data to show it in place of the built-in data.';
}

function describeSource(source: Source, of: string): string | undefined {
  if (source.type === 'http') return `${source.method} ${source.path}`;
  if (source.type === 'upstream') return source.tool;
  if (source.type === 'script') return 'Runs a script.';
  if (source.type !== 'collection') return undefined;

  const records = `the ${source.collection}${of}`;
  return {
    add: `Stores a record in ${records}.`,
    list: `Lists ${records}, newest first.`,
    update: `Changes a record in ${records}. Values that are left out stay, and null empties one.`,
    delete: `Deletes a record from ${records}.`,
  }[source.operation];
}
