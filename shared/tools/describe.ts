import type { Source, View } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';

/** What the model reads about a tool that nobody has described. `about` is the title of a view that uses it. */
export function describeTool(source: Source, opens: View | undefined, about: string | undefined): string {
  const does = describeSource(source, about ? ` of "${about}"` : '');
  if (!opens) return does ?? 'Answers with example data.';
  return [describeView(opens), does].filter(Boolean).join(' ');
}

function describeView({ kind, title, root }: View): string {
  const hasForm = nodesOfType(root, 'Form').length > 0;
  const usage = hasForm
    ? 'Arguments are optional: they prefill the form, which the user then submits.'
    : 'Arguments are optional: pass data to show it in place of the built-in data.';
  return `Shows the user the ${kind} "${title}". ${usage}`;
}

function describeSource(source: Source, of: string): string | undefined {
  if (source.type === 'examples') return undefined;

  const records = `the ${source.collection}${of}`;
  return {
    add: `Stores a record in ${records}.`,
    list: `Lists ${records}, newest first.`,
    update: `Changes a record in ${records}. Values that are left out stay, and null empties one.`,
    delete: `Deletes a record from ${records}.`,
  }[source.operation];
}
