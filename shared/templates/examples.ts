import type { ViewKind } from '../project/schema.ts';
import type { DraftView } from '../starters/draft.ts';
import { chartDraft, dashboardDraft, formDraft, pairedRows } from '../starters/drafts.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];

const contact = formDraft(
  'Contact us',
  [
    { label: 'Name', name: 'name', input: 'text', required: true },
    { label: 'Email', name: 'email', input: 'email', placeholder: 'name@example.com', required: true },
    { label: 'Topic', name: 'topic', input: 'select', options: ['Sales', 'Support', 'Billing'] },
    { label: 'Message', name: 'message', input: 'textarea', placeholder: 'How can we help?' },
  ],
  'Send message',
);

const sales = dashboardDraft('Sales overview', [
  {
    type: 'Metric',
    props: { sample: true, title: 'Revenue', value: 48200, format: 'currency', label: 'This month' },
  },
  { type: 'Metric', props: { sample: true, title: 'Orders', value: 1284, label: 'This month' } },
  {
    type: 'Metric',
    props: { sample: true, title: 'Conversion', value: 0.034, format: 'percent', label: 'Of visits' },
  },
  {
    type: 'Chart',
    props: {
      sample: true,
      title: 'Revenue by month',
      chart: 'line',
      format: 'currency',
      ...pairedRows(MONTHS, [31400, 34900, 33200, 39800, 44100, 48200]),
    },
  },
  {
    type: 'List',
    props: {
      sample: true,
      title: 'Top products',
      items: [
        { label: 'Standing desk', value: 412 },
        { label: 'Task chair', value: 356 },
        { label: 'Monitor arm', value: 198 },
      ],
    },
  },
]);

const signups = chartDraft('Signups by month', {
  sample: true,
  chart: 'bar',
  ...pairedRows(MONTHS, [120, 180, 240, 210, 290, 340]),
});

/** What each builder opens with. These are the only templates in the studio's first load. */
export const EXAMPLES: Record<ViewKind, DraftView> = { form: contact, dashboard: sales, chart: signups };
