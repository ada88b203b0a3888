import { expect, test } from 'vitest';
import { parseProject } from '../project/parse.ts';
import { viewProblems } from '../project/problems.ts';
import { nodesOfType } from '../project/tree.ts';
import { textRules } from '../schema-form/text-rules.ts';
import { documentOf } from '../starters/view-tools.ts';
import { isSlowPattern } from './slow-pattern.ts';

test.each([
  '(a+)+',
  '(a*)*b',
  '(a|a)*',
  '(a|aa)+',
  '(a|b|ab)*c',
  '(\\w+\\s?)*',
  '(\\d+|\\w+)+!',
  '(.*,){12}x',
  '(a?){30}a{30}',
  '(a{1,20}){1,20}',
  '(|){40}x',
  '\\d*\\d*\\d*\\d*\\d*\\d*x',
  'https://example\\.com/(?<part>[a-z]+/?)+',
  '(?=(a+)+$).*',
  '(\\p{L}+ ?)+',
  '([\\u0400-\\u0410]+)+',
  '([a-zA-Z0-9])(([\\-.]|[_]+)?([a-zA-Z0-9]+))*@[a-z0-9]+\\.[a-z]{2,3}',
  '((a{60}){60}){60}',
  `${'('.repeat(5000)}a${')*'.repeat(5000)}`,
])('pattern %# is slow', (pattern) => {
  expect(isSlowPattern(pattern)).toBe(true);
});

test.each([
  '\\d{5}(-\\d{4})?',
  '[a-z0-9]+(-[a-z0-9]+)*',
  '(\\w+\\s)*\\w+',
  '(\\d{1,3}\\.){3}\\d{1,3}',
  '\\S+@\\S+\\.\\S+',
  '(?=.*[a-z])(?=.*[A-Z])(?=.*\\d).{8,64}',
  '\\+?[\\d ()-]{7,20}',
  '("([^"\\\\]|\\\\.)*")',
  '([\'"]).*\\1',
  "\\p{L}+([ '-]\\p{L}+)*",
  '[(+*]+\\)+a{,}',
  '.{1,5000}',
  '(0|[1-9]\\d*)\\.(0|[1-9]\\d*)(-((0|[1-9]\\d*|\\d*[a-zA-Z-][0-9a-zA-Z-]*)(\\.(0|[1-9]\\d*|\\d*[a-zA-Z-][0-9a-zA-Z-]*))*))?',
  "[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*",
  '(not a pattern',
])('%s is not slow', (pattern) => {
  expect(isSlowPattern(pattern)).toBe(false);
});

test.each(['uri', 'uuid', 'time', 'duration', 'ipv4', 'ipv6', 'hostname', 'byte'])(
  'the pattern of the format %s is not slow',
  (format) => {
    expect(isSlowPattern(textRules('value', { format }).pattern ?? '(a+)+')).toBe(false);
  },
);

test('a generated field leaves a slow pattern to its tool, and keeps a quick one', () => {
  expect(textRules('code', { pattern: '^(a+)+$' }).pattern).toBeUndefined();
  expect(textRules('code', { pattern: '^(a+)+$' }).sendEmpty).toBeUndefined();
  expect(textRules('code', { pattern: '\\S+@\\S+' }).pattern).toContain('\\S+@\\S+');
});

test('a slow pattern is a problem of its view, and never reaches a renderer', () => {
  const field = (name: string, pattern: string) => ({
    id: name,
    type: 'Field',
    props: { name, label: name, input: 'text', pattern },
  });
  const form = {
    id: 'form',
    type: 'Form',
    props: {},
    children: [field('slow', '(a+)+'), field('quick', 'a+')],
  };
  const root = { id: 'page', type: 'Page', props: {}, children: [form] };
  const project = parseProject({
    schemaVersion: 1,
    name: 'Codes',
    views: [{ id: 'view', kind: 'form', title: 'Codes', root }],
  });

  expect(project.views.flatMap(viewProblems)).toEqual([
    { id: 'slow', prop: 'pattern', message: expect.stringContaining('could freeze the view') },
  ]);
  const fields = project.views.flatMap((view) => nodesOfType(documentOf(project, view).view.root, 'Field'));
  expect(fields.map(({ props }) => props.pattern)).toEqual([undefined, 'a+']);
});
