import type { Edit } from '../../edits/edit.ts';
import type { ViewNode } from '../../project/schema.ts';
import { allNodes } from '../../project/tree.ts';
import { partsOf, shapes } from '../phrase.ts';
import { dependentsOf } from './conditions.ts';
import { REMOVE } from './grammar.ts';
import { nameFor } from './node-words.ts';
import type { Reader, Scene } from './scene.ts';
import { ANYTHING, targets } from './targets.ts';

const SHAPES = shapes(
  `(?:${REMOVE}|(?:(?:i|we) )?(?:don['’]?t|do not|no longer) (?:need|want|ask for|show|include))(?: (?<target>.+?))?(?: from (?:the|this) (?:form|dashboard|view|page)| any ?more| altogether)?`,
  'take (?<target>.+) (?:out|off|away)',
  "(?<target>.+) (?:can go|should go|is(?: not|n['’]t) needed)",
  '(?:keep only|only keep|just keep) (?<kept>.+)',
);

/** `drop the phone`, `remove the last two fields`, `keep only name and email`. */
export const readRemove: Reader = (clause, scene) => {
  const parts = partsOf(clause, SHAPES);
  // A lone "remove" is more likely half typed than meant.
  if (!parts || !(parts.target || parts.kept || scene.selected)) return undefined;
  return removeEdits(
    targets(parts.kept ? `everything except ${parts.kept}` : parts.target, scene, ANYTHING),
    scene,
  );
};

/** Removes nodes. What showed only for an answer to one of them would never show again, so it always does. */
export function removeEdits(nodes: ViewNode[], { view, remarks }: Scene): Edit[] {
  const within = new Set(nodes.flatMap((node) => allNodes(node).slice(1)));
  const gone = new Set([...nodes, ...within]);
  const freed = dependentsOf(view, [...gone]).filter((node) => !gone.has(node));
  remarks.notes.push(
    ...freed.map((node) => `What ${nameFor(node)} depended on is gone, so it always shows.`),
  );

  return [
    ...nodes.filter((node) => !within.has(node)).map(({ id }): Edit => ({ op: 'remove', id })),
    ...freed.map(({ id }): Edit => ({ op: 'set', id, path: 'when' })),
  ];
}
