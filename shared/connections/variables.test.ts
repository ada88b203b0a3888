import { expect, test } from 'vitest';
import type { ConnectionOf } from '../project/schema.ts';
import { optionalVariable, requiredVariablesOf, variable, variablesOf, withVariables } from './variables.ts';

const api: ConnectionOf<'api'> = {
  id: 'api',
  type: 'api',
  name: 'Shop',
  url: variable('URL'),
  headers: {
    Accept: 'text/csv',
    Authorization: `Bearer ${optionalVariable('TOKEN')}`,
    Cookie: `a=${optionalVariable('A')}; b=${optionalVariable('B')}`,
  },
  basic: { user: optionalVariable('USER'), password: optionalVariable('PASSWORD') },
};

test('only a required variable stops a connection', () => {
  expect(variablesOf(api)).toEqual(['URL', 'TOKEN', 'A', 'B', 'USER', 'PASSWORD']);
  expect(requiredVariablesOf(api)).toEqual(['URL']);
  expect(() => withVariables(api, {})).toThrow('“Shop” needs the environment variable URL.');
});

test('what holds an unset optional variable is left out', () => {
  const filled = withVariables(api, { URL: 'http://shop.test', B: 'two' });
  expect(filled.headers).toEqual({ Accept: 'text/csv', Cookie: 'b=two' });
  expect(filled.basic).toBeUndefined();
  expect(filled.variables).toMatchObject({ TOKEN: '', B: 'two' });
});

test('a value is text, and a user needs no password', () => {
  const filled = withVariables(api, { URL: 'http://shop.test', TOKEN: `$&"${variable('URL')}`, USER: 'key' });
  expect(filled.headers?.Authorization).toBe(`Bearer $&"${variable('URL')}`);
  expect(filled.basic).toEqual({ user: 'key', password: '' });
});
