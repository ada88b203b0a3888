import { addTool } from '#server/engine/testing/engine-of.ts';
import type { Action } from '#shared/catalog/actions.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import type { Project } from '#shared/project/schema.ts';
import { DRAFT_DATASET as dataset } from '#shared/starters/add-dataset.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { SALES_ROWS, salesProject } from '#shared/testing/sales.ts';

export const AWKWARD = '</script><!-- café';
const INSTANT = '2025-01-15T23:30:00Z';

const button = (label: string, action: Action): DraftNode => ({
  type: 'Button',
  props: { label, actions: [action] },
});
const tab = (label: string, ...children: DraftNode[]): DraftNode => ({
  type: 'Tab',
  props: { label },
  children,
});
const stockOf = (item: string) =>
  button(item, { type: 'callTool', tool: 'stock', arguments: { item }, show: 'inline' });

const FORM: DraftNode = {
  type: 'Form',
  props: {},
  children: [
    { type: 'Field', props: { name: 'name', label: 'Name', input: 'text' } },
    {
      type: 'Field',
      props: { name: 'topic', label: 'Topic', input: 'select', options: ['Sales', 'Support'] },
    },
    { type: 'Field', props: { name: 'api_key', label: AWKWARD, input: 'text' } },
    { type: 'Field', props: { name: 'pin', label: 'PIN', input: 'password' } },
  ],
};

const NODES: DraftNode[] = [
  { type: 'Filter', props: { dataset, label: 'Region', name: 'region', input: 'select', column: 'Region' } },
  { type: 'Metric', props: { dataset, title: 'Revenue', column: 'Amount', decimals: 1 } },
  {
    type: 'Tabs',
    props: {},
    children: [
      tab('Order', FORM),
      tab('Stock', stockOf('Lamp'), stockOf('Desk'), stockOf('Sofa')),
      tab(
        'Chat',
        button('Message', { type: 'sendMessage', text: 'Tell me more.' }),
        button('Intent', { type: 'sendIntent', name: 'reorder', arguments: { count: 2 } }),
        button('Context', { type: 'updateContext', text: 'Saw the desk.' }),
        button('Download', { type: 'download', name: 'note.txt', content: 'Kept.' }),
        { type: 'Link', props: { text: 'Guide', url: 'https://example.com/guide' } },
      ),
      tab(
        'Times',
        { type: 'Metric', props: { title: 'Due', value: INSTANT, format: 'date' } },
        { type: 'Text', props: { text: INSTANT, format: 'date' } },
        { type: 'Details', props: { items: [{ label: 'Sent', value: INSTANT, format: 'date' }] } },
      ),
      tab('Long', { type: 'List', props: { items: Array(30).fill('Line') } }),
      tab('Empty'),
    ],
  },
];

const EXAMPLES = [
  { arguments: { item: 'Lamp' }, result: { lamps: 3 } },
  { arguments: { item: 'Desk' }, result: { desks: 8 } },
  { arguments: { item: 'Sofa' }, error: 'No sofas are sold.' },
];

/** One view, opened by `show_sales`, with something for each thing that a view asks of a host. */
export function deskProject(): Project {
  const inputSchema = { type: 'object', properties: { item: { type: 'string' } } };
  return applyEdits(salesProject(SALES_ROWS, NODES), [
    addTool('stock', { type: 'examples', examples: EXAMPLES }, { inputSchema }),
    { op: 'set', id: 'dashboard-view', path: 'hosting', value: { displayModes: ['fullscreen', 'pip'] } },
  ]);
}
