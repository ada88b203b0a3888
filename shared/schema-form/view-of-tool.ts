import { asObject, type JsonObject } from '../json.ts';
import { LIMITS } from '../limits.ts';
import type { PropsOf, Tool } from '../project/schema.ts';
import type { DraftNode, DraftView } from '../starters/draft.ts';
import { labelOfKey } from '../text/label-of-key.ts';
import type { ResolvedTool } from '../tools/resolve.ts';
import { asksFirst, ownWords } from './asks-first.ts';
import { fieldsOfSchema } from './form-of-schema.ts';
import { resultOfSchema } from './result-of-schema.ts';
import { inertText, splitDescription } from './words.ts';

/** A tool named like this answers with what it changed, and never with figures to chart. */
const CHANGES =
  /^(create|update|edit|delete|remove|add|set|write|move|merge|cancel|publish|mark|upload|push)$/;

/** A tool's view: a form that runs it, and its result. `tools` are all those of its project. */
export function viewOfTool(tool: Tool, resolved: ResolvedTool, tools: Tool[]): DraftView {
  const title = inertText(tool.title, LIMITS.titleLength) || labelOfKey(tool.name);
  const { help, details } = splitDescription(withoutTitle(tool.description, title));
  const confirm = asksFirst(tool, resolved, tools) && {
    confirm: `Run "${title}"? It may change or delete data.`,
  };

  const form: DraftNode = {
    type: 'Form',
    props: { tool: tool.name, submitText: 'Run', showsResult: true, ...confirm },
    children: fieldsOfSchema(withFilledPath(resolved.inputSchema, tool)),
  };
  const about: DraftNode[] = details
    ? [
        {
          type: 'More',
          props: { label: 'About this tool' },
          children: [{ type: 'Text', props: { text: details, muted: true } }],
        },
      ]
    : [];
  const result: DraftNode = { type: 'Result', props: resultProps(resolved, ownWords(tool, tools)[0]) };
  const children = [...about, ...(resolved.visibility.includes('app') ? [form] : []), result];
  return { kind: 'form', title, root: { type: 'Page', props: help ? { description: help } : {}, children } };
}

/** An operation's summary is both its title and the start of its description. */
function withoutTitle(description: string | undefined, title: string): string {
  const [first = '', ...rest] = (description ?? '').trim().split('\n\n');
  const plain = (text: string) => text.replace(/\.$/, '').toLowerCase();
  return (plain(first) === plain(title) ? rest : [first, ...rest]).join('\n\n');
}

function resultProps({ outputSchema }: ResolvedTool, verb = ''): PropsOf<'Result'> {
  if (outputSchema) return resultOfSchema(outputSchema);
  return CHANGES.test(verb) ? { without: ['Chart'] } : {};
}

/** An empty part of a path would ask for something else: all the pets, in place of one. */
function withFilledPath(schema: JsonObject, { source }: Tool): JsonObject {
  const parameters = source.type === 'http' ? (source.parameters ?? []) : [];
  const names = parameters
    .filter((parameter) => parameter.in === 'path')
    .map(({ name, input = name }) => input)
    .filter((name) => Object.hasOwn(asObject(schema.properties), name));
  if (names.length === 0) return schema;
  const properties = Object.fromEntries(names.map((name) => [name, { minLength: 1 }]));
  return { ...schema, allOf: [...[schema.allOf ?? []].flat(), { properties }] };
}
