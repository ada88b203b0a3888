import { expect, test } from 'vitest';
import { formInputs } from './form-inputs.ts';

const field = (name: string, more = {}) => ({
  id: name,
  type: 'Field',
  props: { name, label: name, input: 'text', ...more },
});

test('a derived schema says what is sent, not what is typed', () => {
  const children = [
    field('settings', { json: 'object' }),
    field('note', { nullable: true }),
    field('mode', { sendAs: 'nothing', required: true }),
    {
      id: 'tags',
      type: 'Rows',
      props: { name: 'tags', label: 'tags' },
      children: [field('tag', { sendAs: 'whole' })],
    },
  ];

  expect(formInputs({ id: 'form', type: 'Form', props: {}, children })).toEqual({
    required: [],
    properties: {
      settings: { type: 'object', description: 'settings' },
      note: { anyOf: [{ type: 'string' }, { type: 'null' }], description: 'note' },
      tags: { type: 'array', items: { type: 'string' }, description: 'tags' },
    },
  });
});
