import type { Project, ViewKind } from '../project/schema.ts';
import { projectFromDraft } from '../starters/add-view.ts';
import type { DraftView } from '../starters/draft.ts';
import { chartDraft, dashboardDraft, formDraft, pairedRows } from '../starters/drafts.ts';

export interface Template {
  id: string;
  name: string;
  description: string;
  kind: ViewKind;
  build(): Project;
}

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

const traffic = chartDraft('Traffic sources', {
  sample: true,
  chart: 'pie',
  ...pairedRows(['Search', 'Direct', 'Social', 'Email'], [4820, 2910, 1340, 760]),
});

/** Finished projects to start from. The first of each kind is the example that its builder opens with. */
export const templates: Template[] = [
  oneView('contact-form', 'Contact form', 'Name, email, topic and message.', contact),
  oneView('sales-dashboard', 'Sales dashboard', 'Key figures, a trend and a top list.', sales),
  oneView('bar-chart', 'Bar chart', 'Compare values across categories.', signups),
  oneView('pie-chart', 'Pie chart', 'Show the shares of a whole.', traffic),
];

function oneView(id: string, name: string, description: string, draft: DraftView): Template {
  return { id, name, description, kind: draft.kind, build: () => projectFromDraft(draft) };
}
