import { type Edit, refuse } from '../../edits/edit.ts';
import { moveTo, type Place, placeOf, stepEdit } from '../../edits/places.ts';
import type { ViewNode } from '../../project/schema.ts';
import { trailTo } from '../../project/tree.ts';
import { COUNT, countOf, ORDINAL } from '../items.ts';
import { partsOf, shapes } from '../phrase.ts';
import { nameFor } from './node-words.ts';
import { type Position, placeAt, takePosition } from './places.ts';
import { inTurn, nodeOf, type Reader, refuseOutside, type Scene } from './scene.ts';
import { ANYTHING, landmark, scoreFor, target, targets } from './targets.ts';

const MOVE = '(?:move|put|place|bring|drag|shift|send|push)';
const GOES = '(?:should |must )?(?:go(?:es)?|comes?|be|belongs?)';
const STEP = shapes(
  `${MOVE} (?:(?<target>.+?) )??(?:(?<up>up|higher|earlier|left)|down|lower|later|right)(?: (?:by )?(?<count>${COUNT})(?: (?:places?|spots?|positions?))?| a bit)?`,
);
const NUMBERED = shapes(
  `(?:${MOVE}|make) (?<target>.+?) (?:(?:to|in|at) )?(?:the )?(?!first)(?<place>${ORDINAL})(?: (?:place|position|field|one))?`,
  `${MOVE} (?<target>.+?) (?:to|in|at) position (?<place>${COUNT})`,
);
const SWAP = shapes(
  '(?:swap|switch|exchange) (?<target>.+?) (?:and|with) (?<other>.+?)(?: a?round)?',
  'swap (?<both>.+?)(?: a?round)?',
);
const PLACED = shapes(
  `(?<verb>${MOVE}) (?<phrase>.+)`,
  '(?:make|show|ask for|ask|have) (?<phrase>.+)',
  `(?<target>.+?) ${GOES} (?<phrase>.+)`,
  '(?<phrase>.+ (?:first|last|(?:at|on|to) (?:the )?(?:top|bottom|end)))',
);
const OPENS = shapes(
  '(?:(?<start>(?:start|begin|lead) with|reorder(?: the fields)?(?::| to| as))|(?:end|finish) with) (?<target>.+)',
);

/** `put the message first`, `move phone below email`, `move it up`, `swap name and email`. */
export const readMove: Reader = (clause, scene) =>
  stepped(clause, scene) ?? numbered(clause, scene) ?? swapped(clause, scene) ?? placed(clause, scene);

function stepped(clause: string, scene: Scene): Edit[] | undefined {
  const parts = partsOf(clause, STEP);
  if (!parts) return undefined;
  const node = target(parts.target, scene, ANYTHING);
  const steps = Array.from({ length: Math.min(countOf(parts.count ?? '1'), 20) }, () => node);
  return inTurn(scene, steps, ({ id }, now) => {
    const edit = stepEdit(now.view.root, id, parts.up ? 'up' : 'down');
    const homeOf = (parent: string) => holderOf(parent, now);
    // It stays in the selection, and in its group, which is part of what is sent.
    return edit?.parent && homeOf(edit.parent) === homeOf(placeOf(now.view.root, id).parent) ? [edit] : [];
  });
}

function numbered(clause: string, scene: Scene): Edit[] | undefined {
  const parts = partsOf(clause, NUMBERED);
  if (!parts?.place) return undefined;
  const node = target(parts.target, scene, ANYTHING);
  const { parent, index } = placeOf(scene.view.root, node.id);
  const length = nodeOf(scene, parent)?.children?.length ?? 0;
  const to = countOf(parts.place) - 1;
  if (to < 0 || to >= length)
    refuse(`There is no position ${to + 1} for ${nameFor(node)}: the last is ${length}.`);
  return to === index ? [] : [{ op: 'move', id: node.id, parent, index: to }];
}

function swapped(clause: string, scene: Scene): Edit[] | undefined {
  const parts = partsOf(clause, SWAP);
  if (!parts || /^an? /i.test(parts.other ?? '') || / for /i.test(parts.both ?? '')) return undefined;
  const [node, other, third] = parts.other
    ? [target(parts.target, scene, ANYTHING), landmark(parts.other, scene)]
    : targets(parts.both, scene, ANYTHING);
  if (!node || !other || third) return refuse('Name two things to swap.');
  if (scene.outside.has(other.id)) refuseOutside(nameFor(other), scene);
  if (node === other) return [];

  const [mine, theirs] = [placeOf(scene.view.root, node.id), placeOf(scene.view.root, other.id)];
  return [
    { op: 'move', id: node.id, ...theirs },
    { op: 'move', id: other.id, ...mine },
  ];
}

function placed(clause: string, scene: Scene): Edit[] | undefined {
  const opens = partsOf(clause, OPENS);
  if (opens) return moveAll(opens.target, { side: opens.start ? 'start' : 'end' }, scene);

  const parts = partsOf(clause, PLACED);
  if (!parts?.phrase || /^an? /i.test(parts.phrase)) return undefined;
  const { thing, position } = takePosition(parts.phrase, scene);
  const name = parts.target ?? thing;
  if (position && (parts.verb || (scoreFor(name, scene) && !(parts.target && thing))))
    return moveAll(name, position, scene);
  return parts.verb?.toLowerCase() === 'move'
    ? refuse('Say where it goes: first, last, up, down, or before or after something.')
    : undefined;
}

/** Several nodes keep the order that they were named in. */
function moveAll(phrase: string | undefined, position: Position, scene: Scene): Edit[] {
  const nodes = targets(phrase, scene, ANYTHING).filter((node) => node !== position.node);
  return inTurn(scene, nodes, (stale, now) => {
    const [node = stale, previous] = [nodeOf(now, stale.id), nodes[nodes.indexOf(stale) - 1]];
    const at: Position = previous ? { side: 'after', node: previous } : position;
    const home = holderOf(placeOf(now.view.root, node.id).parent, now);
    return moveEdits(node, placeAt(at, node, home, now), now);
  });
}

/** The selection itself may go anywhere, but what is in it stays in it. */
function moveEdits(node: ViewNode, place: Place, scene: Scene): Edit[] {
  const from = placeOf(scene.view.root, node.id).parent;
  if (!scene.outside.has(from) && scene.outside.has(place.parent))
    refuseOutside(`where ${nameFor(node)} is`, scene);
  const edit = moveTo(scene.view.root, node.id, place);
  return edit ? [edit] : [];
}

/** The nearest node from this one up whose ends "first" and "last" mean. */
function holderOf(id: string, { view, selected }: Scene): ViewNode {
  const isHolder = (node: ViewNode) => node.id === selected || !/^(?:Grid|Stack|Step)$/.test(node.type);
  const trail = trailTo(view.root, id) ?? [];
  const isStep = trail.at(-1)?.type === 'Steps';
  return trail.findLast((node) => isHolder(node) && (isStep || node.type !== 'Steps')) ?? view.root;
}
