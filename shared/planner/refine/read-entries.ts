import { type Edit, refuse } from '../../edits/edit.ts';
import type { ViewNode } from '../../project/schema.ts';
import { amountsIn } from '../chart/amount.ts';
import { looksLikeField } from '../form/field-phrases.ts';
import { byLabel, MATCH } from '../form/label-match.ts';
import { entriesOf } from '../items.ts';
import { bare, cuts, has, inside, type Parts, partsOf, shapes, toLabel, without } from '../phrase.ts';
import { type Entry, entriesIn, entryEdits, newEntry } from './entries.ts';
import { ADD, CHANGE, REMOVE } from './grammar.ts';
import { nameFor, namesFor, quoted } from './node-words.ts';
import { inReach, nodeOf, type Reader, type Scene } from './scene.ts';
import { scoreFor, suchThat, target } from './targets.ts';

const HOLDER = suchThat('field with options, or a list', (node) => entriesIn(node) !== undefined);
const NOUN = '(?:options?|choices?|entry|entries|items?|points?)';
const SAYS_ENTRY = /\b(?:options?|choices?)\b/i;
const ADDS = shapes(
  `${ADD} (?:an? |another |the |more )?${NOUN} (?:to|in) (?<target>.+?)(?::| called| for| (?=["(]))(?<entries>.+)`,
  `${ADD} (?<rest>.+)`,
);
const REMOVES = shapes(`${REMOVE} (?<rest>.+)`);
const REPLACES = shapes(
  `(?:(?:${CHANGE}|replace) )?(?:the )?(?:options|choices) (?:of|for|in) (?<target>.+?)(?::| to| with| are| should be) (?<entries>.+)`,
  `(?:(?:${CHANGE}|replace) )?(?:the )?(?:(?<target>.+?)(?:['’]s)? )??(?:options|choices)(?::| to| with| are| should be) (?<entries>.+)`,
  'give (?<target>.+?) (?:the )?(?:options|choices):? (?<entries>.+)',
);
const RENAMES = shapes('(?:rename|change|set|replace|update) (?<old>.+?) (?:to|with) (?<rest>.+)');

/** `add Billing to the topic dropdown`, `remove the Sales option`, `add Apr 300`, `change Feb to 200`. */
export const readEntries: Reader = (clause, scene) => {
  if (!inReach(scene).some(HOLDER.fits) && !has(clause, SAYS_ENTRY)) return undefined;
  return added(clause, scene) ?? removed(clause, scene) ?? replaced(clause, scene) ?? renamed(clause, scene);
};

function added(clause: string, scene: Scene): Edit[] | undefined {
  const parts = partsOf(clause, ADDS);
  if (!parts) return undefined;
  const { entries = '', target: name } = parts.rest
    ? withHolder(parts.rest, / (?:to|in|into) /i, scene)
    : parts;
  const selection = nodeOf(scene, scene.selected);
  const isPoint =
    !name && scene.view.kind === 'chart' && has(entries, /^(?:\S+ ){1,2}-?[$€£]?\d\S*(?:,| and |$)/);
  const isLine =
    !name &&
    selection &&
    HOLDER.fits(selection) &&
    !looksLikeField(entries) &&
    !has(entries, /^(?:an?|another) | (?:before|after|above|below) /i);
  const saysEntry =
    has(
      entries,
      /^(?:an? |another |the |more )?(?:options?|choices?)\b|\b(?:options?|choices)$|as (?:an? )?(?:option|choice)s?$/i,
    ) && !has(entries, /\b(?:with|dropdown|field)\b/i);
  if (!entries || !(name || isPoint || isLine || saysEntry)) return undefined;

  const node = target(
    name,
    scene,
    saysEntry ? suchThat('field with options', (each) => each.type === 'Field' && HOLDER.fits(each)) : HOLDER,
  );
  const old = entriesIn(node) ?? [];
  const fresh = listed(entries).map((entry) =>
    newEntry(
      old.every(({ label }) => !/^\p{Ll}/u.test(label)) && !entries.includes(`"${entry}"`)
        ? toLabel(entry)
        : entry,
      node,
    ),
  );
  const isNew = ({ label }: Entry) => !old.some((entry) => entry.label.toLowerCase() === label.toLowerCase());
  return entryEdits(node, [...old, ...fresh.filter(isNew)], scene);
}

function removed(clause: string, scene: Scene): Edit[] | undefined {
  const rest = partsOf(clause, REMOVES)?.rest;
  if (!rest || scoreFor(rest, scene) >= MATCH.part) return undefined;
  const { entries = '', target: name } = withHolder(rest, / (?:from|in) /i, scene);
  const names = listed(entries);
  const node = holderOf(name, names[0] ?? '', scene);
  if (!node || (!name && !has(entries, SAYS_ENTRY) && scoreFor(rest, scene) > MATCH.slip)) return undefined;

  const gone = names.map((each) => entryNamed(each, node).index);
  return entryEdits(
    node,
    (entriesIn(node) ?? []).filter(({ index }) => !gone.includes(index)),
    scene,
  );
}

function replaced(clause: string, scene: Scene): Edit[] | undefined {
  const parts = partsOf(clause, REPLACES);
  if (!parts?.entries || has(clause, new RegExp(`^${ADD} `, 'i'))) return undefined;
  const node = target(parts.target?.replace(/^the$/i, ''), scene, HOLDER);
  const old = entriesIn(node) ?? [];
  const entries = listed(parts.entries).map(
    (label) =>
      old.find((entry) => entry.label.toLowerCase() === label.toLowerCase()) ?? newEntry(label, node),
  );
  return entryEdits(node, entries, scene);
}

function renamed(clause: string, scene: Scene): Edit[] | undefined {
  const parts = partsOf(clause, RENAMES);
  if (!parts?.old || !parts.rest || scoreFor(parts.old, scene) > MATCH.slip) return undefined;
  const { entries = '', target: name } = withHolder(parts.old, / (?:in|of) /i, scene);
  const [old = ''] = listed(entries);
  const node = holderOf(name, old, scene);
  if (!node) return undefined;

  const { index } = entryNamed(old, node);
  const amount =
    node.type === 'Field' ? undefined : amountsIn(parts.rest).find(({ before, after }) => !before && !after);
  const change = amount ? { value: amount.value } : { label: toLabel(parts.rest) };
  return entryEdits(
    node,
    (entriesIn(node) ?? []).map((entry) => (entry.index === index ? { ...entry, ...change } : entry)),
    scene,
  );
}

/** Parts `Billing to the topic dropdown` where a node with entries is named. */
function withHolder(text: string, joint: RegExp, scene: Scene): Parts {
  const plain = (name: string) =>
    without(without(name, /^the (?:options|choices) (?:of|for|in) /i), / (?:options|choices)$/i);
  const isHolder = (name: string) =>
    scoreFor(plain(name), scene, HOLDER) && (!/^(?:it|this)$/i.test(name) || !has(text, /^an? (?!option)/i));
  const found = cuts(text, joint)
    .slice(0, 6)
    .find(
      ({ after }) =>
        isHolder(after) ||
        (has(text, SAYS_ENTRY) && !has(text, /\bwith\b/i) && scoreFor(plain(after), scene) >= MATCH.part),
    );
  return found
    ? { entries: found.before, target: plain(found.after).replace(/^the$/i, 'it') }
    : { entries: text };
}

/** The node named, or else the one that has such an entry. */
function holderOf(name: string | undefined, entry: string, scene: Scene): ViewNode | undefined {
  if (name) return target(name, scene, HOLDER);
  const holders = inReach(scene).filter(
    (node) => byLabel(entry, entriesIn(node) ?? [], ({ label }) => label).length > 0,
  );
  return holders.length > 1
    ? refuse(`“${entry}” is in several places: ${namesFor(holders)}. Name one, or select it.`)
    : holders[0];
}

function entryNamed(name: string, node: ViewNode): Entry {
  const all = entriesIn(node) ?? [];
  const [entry, rival] = byLabel(name, all, ({ label }) => label);
  if (entry && !rival) return entry;
  return refuse(
    `“${name}” is not one entry of ${nameFor(node)}, which has ${quoted(all.map(({ label }) => label))}.`,
  );
}

function listed(text: string): string[] {
  const opened = without(bare(text), new RegExp(`^(?:another |more |new )?${NOUN}(?::| called| for)? `, 'i'));
  const list = without(opened, new RegExp(` (?:as (?:an? )?)?${NOUN}$`, 'i'));
  const entries = entriesOf(has(list, /^\(/) ? inside(list) : list);
  return entries.length === 1 && !has(list, /"/) ? list.split(/ and /i) : entries;
}
