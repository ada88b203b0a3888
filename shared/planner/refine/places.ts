import { catalog } from '../../catalog/catalog.ts';
import { refuse } from '../../edits/edit.ts';
import { endOf, fitsIn, type Place, placeOf } from '../../edits/places.ts';
import type { ViewNode } from '../../project/schema.ts';
import { allNodes, trailTo } from '../../project/tree.ts';
import type { DraftNode } from '../../starters/draft.ts';
import { MATCH } from '../form/label-match.ts';
import { partsOf, shapes } from '../phrase.ts';
import { nameFor } from './node-words.ts';
import { nodeOf, type Scene } from './scene.ts';
import { landmark, scoreFor, suchThat } from './targets.ts';

/** Where a clause wants something: beside a node, or at one end of a node or of wherever it belongs. */
export interface Position {
  side: 'before' | 'after' | 'start' | 'end';
  node?: ViewNode;
}

const START =
  '(?:(?:at|to|on|in) (?:the )?(?:very )?(?:top|start|beginning|front)|up top|(?:as the )?first(?: field| one)?)';
const END = '(?:(?:at|to|on|in) the (?:very )?(?:bottom|end|back)|(?:as the )?last(?: field| one)?)';
const WHOLE = /^(?:the |this |my )?(?:form|dashboard|view|page|survey)$/i;
const THING = '(?:(?<thing>.+?),? )??';
const BESIDE = shapes(
  `${THING}(?:right |just |directly )?(?:(?<before>before|above|ahead of|on top of|in front of)|after|below|under|underneath|beneath|next to|beside) (?![$€£]?\\d)(?<node>.+)`,
  `${THING}between (?!\\d)(?<node>.+?) and .+`,
);
const AT_EDGE = shapes(`${THING}(?:(?<start>${START})|${END})(?: (?:of|in|on) (?<node>.+))?`);
const WITHIN = shapes(`(?<thing>.+) (?:to|in|into|inside|on|onto) (?<node>.+)`);
const HOLDER = suchThat(
  'step, group or card',
  ({ type }) => Boolean(catalog[type].children) && type !== 'Table',
);

/** Takes `before the email`, `at the top` or `in step 2` off the end of a phrase. */
export function takePosition(phrase: string, scene: Scene): { thing: string; position?: Position } {
  const edge = partsOf(phrase, AT_EDGE);
  const beside = partsOf(phrase, BESIDE);
  const isHolder = (name = '') =>
    WHOLE.test(name) || (name !== '' && scoreFor(name, scene, HOLDER) >= MATCH.kind);
  const holder = (name?: string) => (!name || WHOLE.test(name) ? undefined : landmark(name, scene, HOLDER));

  if (beside?.node) {
    const node = landmark(beside.node, scene);
    return { thing: beside.thing ?? '', position: { side: beside.before ? 'before' : 'after', node } };
  }
  if (edge && (!edge.node || isHolder(edge.node)))
    return {
      thing: edge.thing ?? '',
      position: { side: edge.start ? 'start' : 'end', node: holder(edge.node) },
    };

  const within = partsOf(phrase, WITHIN);
  if (!within?.thing || !isHolder(within.node)) return { thing: phrase };
  const node = holder(within.node);
  return { thing: within.thing, position: node && { side: 'end', node } };
}

/** The gap that a position stands for. `home` is the node whose ends are meant when none is named. */
export function placeAt({ side, node }: Position, thing: DraftNode, home: ViewNode, { view }: Scene): Place {
  const anchor = node ?? home;
  const places =
    side === 'start' || side === 'end' ? [edgeOf(anchor, side, thing)] : besides(anchor, side, view.root);
  const place = places.find(({ parent }) => fitsIn(view.root, parent, thing));
  const where = side === 'before' || side === 'after' ? side : 'in';
  return place ?? refuse(`A ${thing.type.toLowerCase()} cannot go ${where} ${nameFor(anchor)}.`);
}

/** Whether a gap is inside the selection, or right beside it. */
export function isBySelection({ parent, index }: Place, scene: Scene): boolean {
  if (!scene.outside.has(parent)) return true;
  const siblings = nodeOf(scene, parent)?.children ?? [];
  return [siblings[index - 1], siblings[index]].some((node) => node && !scene.outside.has(node.id));
}

/** Beside the node, or else beside what holds it: a table goes after the form, not after its field. */
function besides(anchor: ViewNode, side: 'before' | 'after', root: ViewNode): Place[] {
  return (trailTo(root, anchor.id) ?? [])
    .slice(1)
    .reverse()
    .map(({ id }) => {
      const { parent, index } = placeOf(root, id);
      return { parent, index: side === 'before' ? index : index + 1 };
    });
}

/** One end of a node, within any steps there, and any grid or row that holds things of the same type. */
function edgeOf(holder: ViewNode, side: 'start' | 'end', thing: DraftNode): Place {
  const edge = holder.children?.at(side === 'start' ? 0 : -1);
  const isPaged =
    (edge?.type === 'Steps' || edge?.type === 'Step') &&
    thing.type !== edge.type &&
    (edge.type === 'Steps' || thing.type !== 'Step');
  const isLayout =
    (edge?.type === 'Grid' || edge?.type === 'Stack') &&
    allNodes(edge).some(({ type }) => type === thing.type);
  if (edge && edge !== thing && (isPaged || isLayout)) return edgeOf(edge, side, thing);
  return side === 'start' ? { parent: holder.id, index: 0 } : endOf(holder);
}
