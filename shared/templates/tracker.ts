import type { Action } from '../catalog/actions.ts';
import { field, node, row, stored, template, when } from './template.ts';

const STOP_EDITING: Action = { type: 'setState', path: 'state.editing' };
const EDITED = { path: 'state.editing', value: '{{item.id}}' };

const fields = [
  field('task', 'Task', 'text', { required: true, maxLength: 200, placeholder: 'What needs doing?' }),
  node(
    'Grid',
    { columns: 2 },
    field('status', 'Status', 'select', {
      options: ['To do', 'In progress', 'Blocked', 'Done'],
      default: 'To do',
    }),
    field('due', 'Due', 'date'),
  ),
];

const entry = row(
  { justify: 'between' },
  node(
    'Stack',
    { gap: 'none' },
    node('Text', { text: '{{item.task}}', bold: true }),
    node('Text', { text: '{{item.due}}', format: 'date', muted: true }),
  ),
  row(
    {},
    node('Badge', { text: '{{item.status}}', tone: '{{item.status}}' }),
    node('Button', { label: 'Edit', small: true, actions: [{ type: 'setState', ...EDITED }] }),
    node('Button', {
      label: 'Delete',
      small: true,
      look: 'danger',
      actions: [
        {
          type: 'callTool',
          tool: 'delete_task',
          arguments: { id: '{{item.id}}' },
          confirm: 'Delete this task?',
          show: 'toast',
        },
      ],
    }),
  ),
);

const editor = node(
  'Stack',
  { gap: 'small' },
  row(
    { justify: 'between' },
    node('Heading', { text: 'Edit task', size: 'small' }),
    node('Button', { label: 'Cancel', small: true, actions: [STOP_EDITING] }),
  ),
  node(
    'Form',
    { name: 'edit', tool: 'update_task', record: '{{item}}', submitText: 'Save', actions: [STOP_EDITING] },
    ...fields,
  ),
);

export const tracker = template({
  id: 'tracker',
  name: 'Task tracker',
  description: 'Adds, edits and deletes stored records.',
  view: {
    kind: 'dashboard',
    title: 'Tasks',
    root: node(
      'Page',
      { refresh: true },
      node(
        'Repeat',
        { items: '{{data.records}}', divided: true, emptyText: 'No tasks yet. Add the first one below.' },
        when({ ...EDITED, op: 'notEquals' }, entry),
        when({ ...EDITED, op: 'equals' }, editor),
      ),
      when(
        { path: 'data.nextOffset', op: 'isNotEmpty' },
        node('Text', {
          text: 'Showing the newest of {{data.total}} tasks. Ask in the chat to find an older one.',
          muted: true,
        }),
      ),
      node(
        'Card',
        { title: 'New task' },
        node('Form', { tool: 'add_task', submitText: 'Add task', successText: 'Task added.' }, ...fields),
      ),
    ),
  },
  tools: [
    { name: 'show_tasks', source: stored('tasks', 'list') },
    { name: 'add_task', source: stored('tasks', 'add') },
    { name: 'update_task', source: stored('tasks', 'update') },
    { name: 'delete_task', source: stored('tasks', 'delete') },
  ],
  pictured: {
    records: [
      { id: '1', task: 'Write the launch post', status: 'In progress', due: '2026-06-12' },
      { id: '2', task: 'Renew the domain', status: 'Blocked', due: '2026-06-08' },
      { id: '3', task: 'Book the venue', status: 'Done', due: '2026-06-01' },
    ],
  },
});
