import { expect, test } from 'vitest';
import { ADD_ON_FILES } from '#shared/resource/add-ons.ts';
import { allComponents } from '#view/all-components.ts';
import { components } from './components.ts';

test("both React builds have every add-on but a bridge's", () => {
  for (const build of [components, allComponents])
    expect(Object.keys(ADD_ON_FILES).filter((name) => !(name in build))).toEqual(['appsRequests']);
});
