import { z } from 'zod';
import { parseBinding } from '../bindings/resolve.ts';
import { longText, text, toolArguments, toolName } from './prop-types.ts';

const isStatePath = (path: string) => parseBinding(path)?.[0] === 'state' && path.trim() !== 'state';

const statePath = text
  .refine(isStatePath, 'Expected a path such as state.selected')
  .meta({ control: 'statePath' });

const resultPath = text
  .refine((path) => path === 'data' || isStatePath(path), 'Expected data, or a path such as state.result')
  .meta({ control: 'statePath' });

function action<Type extends string, Shape extends z.ZodRawShape>(type: Type, title: string, shape: Shape) {
  return z.strictObject({ type: z.literal(type), ...shape }).meta({ title });
}

export const actionSchema = z.discriminatedUnion('type', [
  action('callTool', 'Call a tool', {
    tool: toolName.optional(),
    arguments: toolArguments.optional(),
    confirm: text
      .optional()
      .meta({ title: 'Ask first', description: 'A question to confirm, before any action runs.' }),
    show: z.enum(['toast', 'inline']).optional().meta({ title: 'Show the result' }),
    message: text.optional().describe("Shown in place of the tool's own words."),
    into: resultPath.optional().meta({ title: 'Keep the result in', description: 'state.<name>, or data.' }),
  }),
  action('setState', 'Set state', { path: statePath, value: z.unknown().optional() }),
  action('goTo', 'Go to a tab or step', { target: text.optional().meta({ control: 'target' }) }),
  action('sendMessage', 'Send a chat message', { text: longText }),
  action('updateContext', 'Tell the model', { text: longText.describe('It starts no turn.') }),
  action('sendIntent', 'Send an intent', {
    name: text.meta({
      title: 'Intent',
      description: 'A classic MCP-UI host acts on it. Others get it as a chat message.',
    }),
    arguments: toolArguments.optional(),
  }),
  action('openLink', 'Open a link', { url: text.meta({ title: 'URL' }) }),
  action('download', 'Download', {
    name: text.meta({ title: 'File name', description: 'With .csv, a list of records becomes a table.' }),
    content: longText,
  }),
  action('refresh', 'Refresh the view', {}),
]);

export type Action = z.infer<typeof actionSchema>;

/** What something does, in order. The first action that fails stops the rest. */
export const actions = z.array(actionSchema).max(20).meta({ control: 'actions' });

/** Each action as it starts out in the editor. */
export const NEW_ACTIONS: Action[] = [
  { type: 'callTool', show: 'toast' },
  { type: 'setState', path: 'state.selected' },
  { type: 'goTo' },
  { type: 'sendMessage', text: 'Tell me more.' },
  { type: 'updateContext', text: 'The user pressed a button.' },
  { type: 'sendIntent', name: 'show-details' },
  { type: 'openLink', url: 'https://example.com' },
  { type: 'download', name: 'data.json', content: '{{data}}' },
  { type: 'refresh' },
];
