import { refuse } from '../../edits/edit.ts';
import type { ComponentType, NodeOf, ViewNode } from '../../project/schema.ts';
import { allNodes } from '../../project/tree.ts';
import { MATCH } from '../form/label-match.ts';
import { itemsOf } from '../items.ts';
import { type Cut, cut, cuts, inside, trimMarks, without } from '../phrase.ts';
import { type Matches, matchNodes } from './match-nodes.ts';
import { nameFor, namesFor } from './node-words.ts';
import { inReach, nodeOf, refuseOutside, type Scene } from './scene.ts';

/** The nodes that a change can be made to. */
export interface Wanted<T extends ViewNode = ViewNode> {
  /** For messages, as in "no field". */
  noun: string;
  fits(node: ViewNode): node is T;
}

export const EXCEPT = /,? (?:except(?: for)?|but(?: not)?|apart from|other than|besides) /i;

const ONE = /^(?:it|its|this|that|(?:this|that) one|the select(?:ion|ed \w+))?$/i;
const SEVERAL = /^(?:them|they|these|those|both|them (?:all|both)|(?:all|both) of them)$/i;
const EVERYTHING = /^(?:everything|all)$/i;
const THE_REST = /^(?:the rest|everything else|(?:all )?(?:the )?(?:others|(?:other|remaining) \w+s))$/i;

/** Wants nodes of some types. */
export function ofType<T extends ComponentType>(noun: string, ...types: T[]): Wanted<ViewNode & NodeOf<T>> {
  return { noun, fits: (node): node is ViewNode & NodeOf<T> => types.some((type) => type === node.type) };
}

/** Wants the nodes that pass a test. */
export function suchThat(noun: string, test: (node: ViewNode) => boolean): Wanted {
  return { noun, fits: (node): node is ViewNode => test(node) };
}

export const FIELD = ofType('field', 'Field');
export const ANYTHING = suchThat('part', ({ type }) => type !== 'Page');

/** The nodes that a phrase asks to change. Refuses one that is unknown, ambiguous or outside the selection. */
export function targets<T extends ViewNode>(
  phrase: string | undefined,
  scene: Scene,
  wanted: Wanted<T>,
): T[] {
  const found = [...new Set(resolve(trimMarks(phrase ?? ''), scene, wanted))].filter(wanted.fits);
  scene.subjects.push(...found.map(({ id }) => id));
  return found;
}

/** The same for a change that can be made to only one node at a time. */
export function target<T extends ViewNode>(phrase: string | undefined, scene: Scene, wanted: Wanted<T>): T {
  const found = targets(phrase, scene, wanted);
  return found.length === 1 && found[0] ? found[0] : refuseChoice(phrase ?? '', found);
}

/** A node that a clause only refers to, as in "after the email". It may be outside the selection. */
export function landmark(phrase: string, scene: Scene, wanted = ANYTHING): ViewNode {
  return target(phrase, { ...scene, outside: new Set(), subjects: [] }, wanted);
}

/** How closely a phrase names anything in the view. A pronoun names something. */
export function scoreFor(phrase: string, { view }: Scene, wanted: Wanted = ANYTHING): number {
  if (ONE.test(phrase) || SEVERAL.test(phrase)) return MATCH.whole;
  return matchNodes(phrase, allNodes(view.root).filter(wanted.fits)).score;
}

/** Cuts `time to call to Best time` at the joint that leaves the closest name of a node before it. */
export function cutAfterTarget(text: string, joint: RegExp, scene: Scene): Cut | undefined {
  const scored = cuts(text, joint)
    .slice(0, 6)
    .map((each) => ({ each, score: scoreFor(each.before, scene) }));
  return scored.sort((a, b) => b.score - a.score)[0]?.each;
}

function resolve(text: string, scene: Scene, wanted: Wanted): ViewNode[] {
  if (ONE.test(text) || SEVERAL.test(text)) return implied(text, scene, wanted);

  const leaves = () => fitting(scene, wanted).filter((node) => !node.children || node.type === 'Table');
  if (EVERYTHING.test(text)) return leaves();
  if (THE_REST.test(text)) return leaves().filter(({ id }) => !scene.earlier.includes(id));

  const isLabel = scoreFor(text, scene) >= MATCH.whole;
  const except = isLabel ? undefined : cut(text, EXCEPT);
  if (except) {
    const spared = resolve(except.after, scene, wanted);
    return resolve(except.before, scene, wanted).filter((node) => !spared.includes(node));
  }

  const holder = isLabel
    ? undefined
    : cut(text, / (?:in|of|on) (?=(?:the )?(?:step|page|tab) |.+ (?:step|group|section|card|tab)$)/i);
  if (holder && scoreFor(holder.after, scene)) {
    const within = new Set(allNodes(target(holder.after, { ...scene, subjects: [] }, ANYTHING)).slice(1));
    const outside = new Set(allNodes(scene.view.root).flatMap((node) => (within.has(node) ? [] : node.id)));
    return resolve(holder.before, { ...scene, outside }, wanted);
  }

  const items = isLabel
    ? []
    : withSharedNoun(
        itemsOf(text).map((item) => item.text),
        scene,
      );
  const isList = items.length > 1 && (items.every((item) => scoreFor(item, scene)) || !scoreFor(text, scene));
  return isList ? items.flatMap((item) => resolve(item, scene, wanted)) : named(text, scene, wanted);
}

/** The "first" of `first and last name` is a name too, and `the name and email fields` names one of each. */
function withSharedNoun(items: string[], scene: Scene): string[] {
  const noun = items.at(-1)?.split(' ').at(-1);
  return items.slice(0, 50).map((item, at) => {
    const isShort = at < items.length - 1 && scoreFor(`${item} ${noun}`, scene) > scoreFor(item, scene);
    return isShort ? `${item} ${noun}` : item;
  });
}

/** "It" is what the clause before was about, else the selection, else the only thing that fits. */
function implied(text: string, scene: Scene, wanted: Wanted): ViewNode[] {
  const earlier = scene.earlier.flatMap((id) => nodeOf(scene, id) ?? []).filter(wanted.fits);
  if (earlier.length > 0) return earlier;

  const selection = nodeOf(scene, scene.selected);
  const isSeveral = SEVERAL.test(text);
  if (selection && wanted.fits(selection)) return [selection];
  const all = fitting(scene, wanted).filter((node) => wanted !== ANYTHING || !node.children);
  return all.length === 1 || isSeveral ? all : refuseChoice(text, all);
}

function fitting(scene: Scene, wanted: Wanted): ViewNode[] {
  const all = inReach(scene).filter(wanted.fits);
  const selection = nodeOf(scene, scene.selected);
  if (all.length > 0) return all;
  return refuse(
    `That needs a ${wanted.noun}, and ${selection ? `the selection is ${nameFor(selection)}` : 'this view has none'}.`,
  );
}

function named(text: string, scene: Scene, wanted: Wanted): ViewNode[] {
  const everything = allNodes(scene.view.root).slice(1);
  const near = matchNodes(text, inReach(scene).filter(wanted.fits));
  const far = scene.outside.size > 0 ? matchNodes(text, everything.filter(wanted.fits)) : near;
  // With a chart selected, "the chart" is that one, even if another has the word in its title.
  if (far.score > near.score && (near.score !== MATCH.kind || far.score >= MATCH.whole))
    refuseOutside(namesFor(far.found), scene);
  if (near.found.length > 0) return chosen(text, near, scene);

  const [other] = matchNodes(text, everything).found;
  if (other) refuse(`That needs a ${wanted.noun}, and “${text}” is ${nameFor(other)}.`);
  const known = fitting(scene, wanted).filter((node) => wanted !== ANYTHING || !node.children);
  return refuse(
    `No ${wanted.noun} matches “${inside(without(text, /^the /i))}”.${known.length > 0 ? ` There ${known.length > 1 ? 'are' : 'is'} ${namesFor(known)}.` : ''}`,
  );
}

function chosen(text: string, { found, score, isPlural }: Matches, scene: Scene): ViewNode[] {
  if (found.length > 1 && !isPlural) refuseChoice(text, found);
  if (score === MATCH.slip) scene.remarks.notes.push(`Read “${text}” as ${namesFor(found)}.`);
  return found;
}

function refuseChoice(text: string, found: ViewNode[]): never {
  if (found.length === 0) refuse(`Nothing matches “${text || 'it'}”.`);
  return refuse(
    `${text ? `“${text}”` : 'That'} could mean several things: ${namesFor(found)}. Name one, or select it.`,
  );
}
