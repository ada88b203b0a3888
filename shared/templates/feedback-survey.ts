import { answers, field, node, stored, template, when } from './template.ts';

export const feedbackSurvey = template({
  id: 'feedback-survey',
  name: 'Feedback survey',
  description: 'Stars, a slider, and a follow-up for low marks.',
  view: {
    kind: 'form',
    title: 'Feedback',
    root: node(
      'Page',
      { description: 'Three quick questions.' },
      node(
        'Form',
        { tool: 'submit_feedback', submitText: 'Send feedback' },
        field('rating', 'How was your experience?', 'rating', { required: true }),
        when(
          { path: 'state.form.rating', op: 'lessThan', value: 4 },
          field('problem', 'What went wrong?', 'textarea'),
        ),
        field('recommend', 'How likely are you to recommend us?', 'slider', { min: 0, max: 10, default: 5 }),
        field('liked', 'What did you like?', 'multiselect', {
          options: ['Speed', 'Quality', 'Support', 'Price'],
        }),
      ),
    ),
  },
  tools: [
    { name: 'show_feedback', source: answers() },
    { name: 'submit_feedback', visibility: ['app'], source: stored('feedback', 'add') },
    { name: 'list_feedback', source: stored('feedback', 'list') },
  ],
});
