import { expect, it } from 'vitest';
import { questionForm } from './question-form.ts';

const buttons = (properties: object, required: string[] = []) =>
  questionForm({ type: 'object', properties, required }).oneClick?.options.map(({ label, content }) => [
    label,
    content.a,
  ]);
const YES_OR_NO = [
  ['Yes', true],
  ['No', false],
];

it.each([
  [{ type: 'boolean' }, YES_OR_NO],
  [{ type: 'boolean', default: true }, YES_OR_NO],
  [
    { type: 'string', enum: ['x', 'y'], enumNames: ['Ex', 'Why'] },
    [
      ['Ex', 'x'],
      ['Why', 'y'],
    ],
  ],
  [
    {
      type: 'string',
      oneOf: [
        { const: '1', title: 'One' },
        { const: '2', title: 'Two' },
      ],
    },
    [
      ['One', '1'],
      ['Two', '2'],
    ],
  ],
  [{ type: 'array', items: { type: 'string', enum: ['x'] } }, undefined],
  [{ type: 'string' }, undefined],
])('gives a lone %j the buttons %j', (a, expected) => {
  expect(buttons({ a })).toEqual(expected);
  expect(buttons({ a }, ['a'])).toEqual(expected);
});

it('gives two questions a form', () => {
  expect(buttons({ a: { type: 'boolean' }, b: { type: 'boolean' } })).toBeUndefined();
});
