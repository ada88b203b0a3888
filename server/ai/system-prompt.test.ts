import { expect, test } from 'vitest';
import { NEW_ACTIONS } from '#shared/catalog/actions.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { briefMessages } from './brief.ts';
import { systemPrompt } from './system-prompt.ts';

test('warns that the earlier turns in a brief may have been undone', () => {
  const earlier = [{ prompt: 'add city', changes: ['Added the field “City”'] }];
  const [message] = briefMessages({ prompt: 'two columns', project: emptyProject(), earlier });
  expect(message?.text).toContain('<earlier_requests>');
  expect(systemPrompt()).toMatch(/<earlier_requests>.*undone/);
});

test('names every action', () => {
  const prompt = systemPrompt();
  for (const { type } of NEW_ACTIONS) expect(prompt).toContain(`type: "${type}"`);
});
