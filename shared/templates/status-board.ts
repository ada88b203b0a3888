import { answers, node, row, template, when } from './template.ts';

const status = {
  sample: true,
  summary: {
    status: 'degraded',
    title: 'Search is slow',
    text: 'An index is being rebuilt. No data is lost.',
  },
  services: [
    { name: 'Website', status: 'Healthy', milliseconds: 84 },
    { name: 'Search', status: 'Degraded', milliseconds: 1260 },
    { name: 'Payments', status: 'Healthy', milliseconds: 142 },
  ],
};

const services = node(
  'Tab',
  { label: 'Services' },
  node(
    'Repeat',
    { items: '{{data.services}}', divided: true },
    row(
      {},
      node('Stack', {}, node('Text', { text: '{{item.name}}', bold: true })),
      node('Text', { text: '{{item.milliseconds}} ms', muted: true }),
      node('Badge', { text: '{{item.status}}', tone: '{{item.status}}' }),
    ),
  ),
);

const response = node(
  'Tab',
  { label: 'Response' },
  node('Json', { value: '{{data}}', depth: 2 }),
  node('Button', {
    label: 'Download as CSV',
    small: true,
    actions: [{ type: 'download', name: 'services.csv', content: '{{data.services}}' }],
  }),
);

export const statusBoard = template({
  id: 'status-board',
  name: 'Status board',
  description: 'Reads a tool again every 30 seconds.',
  view: {
    kind: 'dashboard',
    title: 'Service status',
    root: node(
      'Page',
      { refresh: true },
      node(
        'Resource',
        { tool: 'get_status', refreshSeconds: 30 },
        node('Callout', {
          title: '{{data.summary.title}}',
          text: '{{data.summary.text}}',
          tone: '{{data.summary.status}}',
        }),
        node('Tabs', { label: 'Status' }, services, response),
        when({ path: 'data.sample', op: 'isNotEmpty' }, node('Text', { text: 'Sample data', muted: true })),
      ),
    ),
  },
  tools: [
    { name: 'show_service_status', source: answers() },
    { name: 'get_status', description: 'Gives the present status of each service.', source: answers(status) },
  ],
});
