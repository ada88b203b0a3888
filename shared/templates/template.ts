import type { JsonObject } from '../json.ts';
import { parseProject } from '../project/parse.ts';
import {
  type ComponentType,
  type Condition,
  type Project,
  type PropsOf,
  SCHEMA_VERSION,
  type Source,
  type Tool,
  type ViewKind,
} from '../project/schema.ts';
import type { Operation } from '../starters/add-collection.ts';
import { claimId, type DraftNode, type DraftView, withIds } from '../starters/draft.ts';

export interface Template {
  id: string;
  name: string;
  description: string;
  kind: ViewKind;
  build(): Project;
  /** The data of its thumbnail, where the project itself starts with none. */
  pictured?: JsonObject;
}

type DraftTool = Omit<Tool, 'id' | 'view'>;

interface Parts extends Omit<Template, 'build' | 'kind'> {
  view: DraftView;
  /** The first one opens the view. */
  tools: [DraftTool, ...DraftTool[]];
}

/** A template of one view and its tools. */
export function template({ view, tools, ...about }: Parts): Template {
  function build() {
    const ids = new Set<string>();
    const id = claimId(`${view.kind}-view`, ids);
    return parseProject({
      schemaVersion: SCHEMA_VERSION,
      name: about.name,
      views: [{ id, ...view, root: withIds(view.root, ids) }],
      tools: tools.map((tool, at) => ({
        id: claimId(`${tool.name.split('_')[0]}-tool`, ids),
        ...tool,
        ...(at === 0 && { view: id }),
      })),
    });
  }
  return { ...about, kind: view.kind, build };
}

/** A node, written so that a tree of them reads like an outline. */
export function node<T extends ComponentType>(
  type: T,
  props: PropsOf<T>,
  ...children: DraftNode[]
): DraftNode;
export function node(type: ComponentType, props: object, ...children: DraftNode[]): object {
  return { type, props, ...(children.length > 0 && { children }) };
}

/** A field of a form. */
export function field(
  name: string,
  label: string,
  input: PropsOf<'Field'>['input'],
  rest?: Partial<PropsOf<'Field'>>,
): DraftNode {
  return node('Field', { label, name, input, ...rest });
}

/** Children side by side. */
export function row(props: PropsOf<'Stack'>, ...children: DraftNode[]): DraftNode {
  return node('Stack', { direction: 'horizontal', gap: 'small', ...props }, ...children);
}

/** A node that shows only under a condition. */
export function when(condition: Condition, shown: DraftNode): DraftNode {
  return { ...shown, when: condition };
}

/** A source that works on stored records. */
export function stored(collection: string, operation: Operation): Source {
  return { type: 'collection', collection, operation };
}

/** A source that always gives this result, or else only hands its arguments to the view. */
export function answers(result?: JsonObject): Source {
  return { type: 'examples', examples: result ? [{ result }] : [] };
}
