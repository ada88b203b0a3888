import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinList, pastedAs, splitList } from './typed-list.ts';

test.each([
  ['1, 2,3', ['1', '2', '3']],
  ['1,,3', ['1', '', '3']],
  ['"Austin, TX", “Reno, NV”', ['Austin, TX', 'Reno, NV']],
  ['1,5; 2,5', ['1,5', '2,5']],
  ['a,\r\nb\tc', ['a', 'b', 'c']],
  ['R&amp;D, Sales, Legal', ['R&amp;D', 'Sales', 'Legal']],
  ['Red, Green; or teal, Blue, Pink', ['Red', 'Green; or teal', 'Blue', 'Pink']],
  ['1,5;2,5;3', ['1,5', '2,5', '3']],
  ['Austin, TX; Reno, NV', ['Austin, TX', 'Reno, NV']],
  ['5" nail, 6" nail', ['5" nail', '6" nail']],
  ['  ', []],
])('splits %j', (text, items) => expect(splitList(text)).toEqual(items));

test('any items come back from the text that is written for them', () => {
  const item = fc.string({ unit: fc.constantFrom(...'a1 ,;"“”\t\n&') });
  fc.assert(
    fc.property(fc.array(item, { minLength: 2 }), (items) => {
      expect(splitList(joinList(items))).toEqual(items);
    }),
  );
});

test.each([
  ['1, 2, 3', 'text'],
  ['1\t2\t3\n', { items: ['1', '2', '3'] }],
  ['1,200\r\n\r\n3,400\r\n', { items: ['1,200', '', '3,400'] }],
  ['Austin, TX\nReno, NV', { items: ['Austin, TX', 'Reno, NV'] }],
  ['Jan\t1\nFeb\t2', 'block'],
  ['month,sales\nJan,1\nFeb,2', 'block'],
])('tells what a paste of %j is', (text, kind) => expect(pastedAs(text)).toEqual(kind));
