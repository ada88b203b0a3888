import type { PropsOf } from '../project/schema.ts';
import { answers, node, template, when } from './template.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];
const REVENUE = [61200, 64800, 63900, 71500, 77400, 84300];

/** A figure with its history, and its change since the month before. */
function figure(trend: number[]) {
  const [before = 1, value = 1] = trend.slice(-2);
  return { value, change: Number((value / before - 1).toFixed(3)), trend };
}

function metric(key: string, title: string, rest?: Partial<PropsOf<'Metric'>>) {
  const read = (part: string) => `{{data.${key}.${part}}}`;
  return node('Metric', {
    title,
    value: read('value'),
    change: read('change'),
    trend: read('trend'),
    ...rest,
  });
}

const result = {
  sample: true,
  revenue: figure(REVENUE),
  customers: figure([1490, 1560, 1640, 1655, 1770, 1842]),
  churn: figure([0.031, 0.029, 0.03, 0.026, 0.024, 0.021]),
  replyHours: figure([3.1, 2.8, 2.9, 2.6, 3, 3.4]),
  months: MONTHS.map((month, at) => ({ month, revenue: REVENUE[at] })),
  goals: [
    { name: 'Quarterly revenue', reached: 233200, target: 250000, status: 'on track' },
    { name: 'New customers', reached: 202, target: 240, status: 'on track' },
    { name: 'Annual plans', reached: 31, target: 80, status: 'at risk' },
  ],
};

const chart = node('Chart', {
  title: 'Revenue by month',
  chart: 'bar',
  rows: '{{data.months}}',
  x: 'month',
  y: 'revenue',
  format: 'currency',
});

const goals = node(
  'Card',
  { title: 'Goals', description: 'This quarter' },
  node(
    'Repeat',
    { items: '{{data.goals}}', emptyText: 'No goals are set.' },
    node('Progress', {
      label: '{{item.name}} ({{item.status}})',
      value: '{{item.reached}}',
      max: '{{item.target}}',
      tone: '{{item.status}}',
    }),
  ),
);

export const kpiDashboard = template({
  id: 'kpi-dashboard',
  name: 'KPI dashboard',
  description: 'Figures with changes, sparklines and goals.',
  view: {
    kind: 'dashboard',
    title: 'Key figures',
    root: node(
      'Page',
      { description: 'This month, against the one before.', refresh: true },
      node(
        'Grid',
        {},
        metric('revenue', 'Revenue', { format: 'currency' }),
        metric('customers', 'Customers'),
        metric('churn', 'Churn', { format: 'percent', good: 'down' }),
        metric('replyHours', 'Hours to reply', { good: 'down' }),
        chart,
        goals,
      ),
      when({ path: 'data.sample', op: 'isNotEmpty' }, node('Text', { text: 'Sample data', muted: true })),
    ),
  },
  tools: [{ name: 'show_key_figures', source: answers(result) }],
});
