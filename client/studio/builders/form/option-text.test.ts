import { expect, test } from 'vitest';
import { optionsFromText } from './option-text.ts';

const coded = [
  { value: 'de', label: 'Germany' },
  { value: 'fr', label: 'France' },
];

test('commas separate options only when there is one line', () => {
  expect(optionsFromText('a, b,', [])).toEqual(['a', 'b']);
  expect(optionsFromText('Yes, please\n\nNo', [])).toEqual(['Yes, please', 'No']);
});

test('an option keeps its value when it moves or is reworded', () => {
  expect(optionsFromText('France\nSpain\nGermany', coded)).toEqual([coded[1], 'Spain', coded[0]]);
  expect(optionsFromText('Deutschland\nFrance', coded)).toEqual([
    { value: 'de', label: 'Deutschland' },
    coded[1],
  ]);
});
