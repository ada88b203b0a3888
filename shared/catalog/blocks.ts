import { parseInput } from '../project/input-error.ts';
import { nodeSchema } from '../project/node-schema.ts';
import type { DraftNode } from '../starters/draft.ts';
import { COMPONENT_TYPES, type ComponentType, catalog } from './catalog.ts';
import type { CatalogEntry, StarterNode } from './entry.ts';

/** Something that the palette offers: a component, or one kind of it. */
export interface Block {
  name: string;
  help: string;
  group: CatalogEntry['group'];
  draft: DraftNode;
}

/** What people call a component. */
export function componentName(type: ComponentType): string {
  return catalog[type].name ?? type;
}

/** Everything that can be inserted, in the catalog's order. */
export function allBlocks(): Block[] {
  return COMPONENT_TYPES.filter((type) => type !== 'Page').flatMap((type) => {
    const {
      group,
      help,
      defaults,
      starter,
      presets = [{ name: componentName(type), help, props: {} }],
    } = catalog[type];
    return presets.map(({ props, ...words }) => {
      const node = { type, props: { ...defaults, ...props }, ...(starter && { children: starter }) };
      return { ...words, group, draft: parseInput(nodeSchema, withStandInIds(node)) };
    });
  });
}

/** Parsing is what gives a starter its type, and a node needs an id to parse. Inserting replaces it. */
function withStandInIds({ children, ...node }: StarterNode): object {
  return { ...node, id: 'new', ...(children && { children: children.map(withStandInIds) }) };
}
