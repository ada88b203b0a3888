// The two views that are measured beside the official examples, as bodies of the generate routes.

export const BUDGET_FORM = {
  formConfig: {
    title: 'Contact us',
    fields: [
      { name: 'name', type: 'text', label: 'Name', required: true },
      { name: 'email', type: 'email', label: 'Email', required: true },
      { name: 'topic', type: 'select', label: 'Topic', options: ['Sales', 'Support'] },
    ],
  },
};

const months = { labels: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'], values: [120, 180, 240, 210, 260, 320] };
export const BUDGET_DASHBOARD = {
  dashboardConfig: {
    title: 'Sales',
    widgets: [
      { type: 'metric', title: 'Revenue', data: { value: 48200, label: 'This month' } },
      { type: 'list', title: 'Top products', data: { items: ['Tea', 'Coffee', 'Cocoa'] } },
      ...['bar', 'line', 'pie'].map((chartType) => ({
        type: 'chart',
        title: chartType,
        data: { ...months, chartType },
      })),
    ],
  },
};
