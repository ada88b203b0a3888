import { answers, field, node, stored, template, when } from './template.ts';

const you = node(
  'Step',
  { title: 'About you' },
  node(
    'Grid',
    { columns: 2 },
    field('name', 'Full name', 'text', { required: true }),
    field('email', 'Email', 'email', { required: true, placeholder: 'name@example.com' }),
  ),
  field('phone', 'Phone', 'tel', { help: 'Only if you would like a call.' }),
  field('client', 'Who is the work for?', 'radio', { required: true, options: ['Myself', 'A company'] }),
);

const company = node(
  'Step',
  { title: 'Company' },
  field('company', 'Company name', 'text', { required: true }),
  node(
    'Grid',
    { columns: 2 },
    field('website', 'Website', 'url', { placeholder: 'https://example.com' }),
    field('employees', 'Employees', 'integer', { min: 1 }),
  ),
);

const work = node(
  'Step',
  { title: 'Project' },
  field('services', 'What do you need?', 'multiselect', {
    required: true,
    options: ['Strategy', 'Design', 'Development'],
  }),
  node(
    'Grid',
    { columns: 2 },
    field('budget', 'Budget in US dollars', 'number', { min: 0 }),
    field('start', 'Ideal start', 'date'),
  ),
  field('goals', 'What would success look like?', 'textarea', { maxLength: 2000 }),
);

const review = node(
  'Step',
  { title: 'Review' },
  node(
    'Card',
    {},
    node('Details', {
      items: [
        { label: 'Name', value: '{{state.form.name}}' },
        { label: 'Email', value: '{{state.form.email}}' },
        { label: 'Work for', value: '{{state.form.client}}' },
        { label: 'Services', value: '{{state.form.services}}' },
        { label: 'Start', value: '{{state.form.start}}', format: 'date' },
      ],
    }),
  ),
  field('consent', 'You may contact me about this project', 'checkbox', { required: true }),
);

export const intakeForm = template({
  id: 'intake-form',
  name: 'Intake form',
  description: 'Several steps, one of them only for companies.',
  view: {
    kind: 'form',
    title: 'Project intake',
    root: node(
      'Page',
      { description: 'Tell us about your project. It takes two minutes.' },
      node(
        'Form',
        {
          tool: 'submit_project_intake',
          submitText: 'Send request',
          successText: 'Thank you. Your request was saved.',
        },
        node(
          'Steps',
          {},
          you,
          when({ path: 'state.form.client', op: 'equals', value: 'A company' }, company),
          work,
          review,
        ),
      ),
    ),
  },
  tools: [
    { name: 'show_project_intake', source: answers() },
    { name: 'submit_project_intake', visibility: ['app'], source: stored('intakes', 'add') },
    { name: 'list_project_intake', source: stored('intakes', 'list') },
  ],
});
