import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { nodeSchema } from '../project/node-schema.ts';
import { withIds } from '../starters/draft.ts';
import { actionSchema, NEW_ACTIONS } from './actions.ts';
import { COMPONENT_TYPES, catalog } from './catalog.ts';

test.each(COMPONENT_TYPES)('a new %s is valid, in each of its kinds, and has a React file', (type) => {
  const { defaults, starter, presets = [{ props: {} }] } = catalog[type];
  for (const { props } of presets) {
    const node = withIds({ type, props: { ...defaults, ...props }, children: starter }, new Set());
    expect(nodeSchema.safeParse(node).error).toBeUndefined();
  }
  const file = type.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase();
  expect(existsSync(`client/view/components/${file}.tsx`)).toBe(true);
});

test('the editor can add every action, and each starts out valid', () => {
  expect(NEW_ACTIONS.map((action) => actionSchema.parse(action).type)).toEqual(
    actionSchema.options.map(({ shape }) => shape.type.value),
  );
});
