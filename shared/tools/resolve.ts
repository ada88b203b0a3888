import type { NodeOf, Project, Source, Tool, View } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';
import { usedBy } from '../starters/view-tools.ts';
import { describeTool } from './describe.ts';
import { type ObjectSchema, objectSchema } from './json-schema.ts';
import { sourceInputs } from './source-inputs.ts';
import { viewInputs } from './view-inputs.ts';

/** A tool with everything that was left out filled in. */
export interface ResolvedTool extends Tool {
  description: string;
  inputSchema: ObjectSchema;
  annotations: Required<NonNullable<Tool['annotations']>>;
  visibility: NonNullable<Tool['visibility']>;
  opens?: View;
  /** The forms that send to it, whose rules it enforces. */
  forms: NodeOf<'Form'>[];
}

/** A project's tools as a server lists them. */
export function resolveTools(project: Project): ResolvedTool[] {
  const allForms = project.views.flatMap((view) => nodesOfType(view.root, 'Form'));
  const users = project.views.map((view) => ({ view, tools: new Set(usedBy(project, view)) }));

  return project.tools.map((tool) => {
    const opens = project.views.find(({ id }) => id === tool.view);
    // A tool that opens a view must be callable before anything has been filled in.
    const forms = opens ? [] : allForms.filter(({ props }) => props.tool === tool.name);
    const about = users.find(({ tools }) => tools.has(tool))?.view.title;

    return {
      ...tool,
      opens,
      forms,
      description: tool.description || describeTool(tool.source, opens, opens ? undefined : about),
      inputSchema:
        tool.inputSchema ??
        objectSchema(...sourceInputs(tool.source, forms), ...(opens ? viewInputs(opens) : [])),
      annotations: { ...hintsOf(tool.source, forms.length > 0), ...tool.annotations },
      visibility: tool.visibility ?? ['model', 'app'],
    };
  });
}

function hintsOf(source: Source, receivesForm: boolean): ResolvedTool['annotations'] {
  const operation = source.type === 'collection' ? source.operation : receivesForm ? 'add' : 'list';
  return {
    readOnlyHint: operation === 'list',
    destructiveHint: operation === 'update' || operation === 'delete',
    idempotentHint: operation !== 'add',
    openWorldHint: false,
  };
}
