import { nameOf } from '../../project/names.ts';
import type { ViewNode } from '../../project/schema.ts';
import { best, keyWords, MATCH, matchOf } from '../form/label-match.ts';
import { COUNT, countOf, ORDINAL } from '../items.ts';
import { inside, partsOf, shapes, without } from '../phrase.ts';
import { captionOf, kindWords, sideWords } from './node-words.ts';

/** The nodes that a phrase fits best, and how well. */
export interface Matches {
  found: ViewNode[];
  score: number;
  /** The phrase means all of them, as "the charts" does. */
  isPlural?: boolean;
}

const POSITIONS = shapes(
  `(?<ordinal>${ORDINAL})[ -](?:to[ -])?(?<fromEnd>last)(?: (?<noun>.+))?`,
  `(?:first|top|(?<fromEnd>last|final|bottom))(?: (?<count>${COUNT})(?= ))?(?: (?<noun>.+))?`,
  `(?<ordinal>${ORDINAL})(?: (?<noun>.+))?`,
  `(?<noun>.+?) (?:number |#)?(?<ordinal>${COUNT})`,
);
const EVERY = /^(?:all|both|every|each)(?: of)?(?: the| these)?(?: |$)/i;

/** Finds nodes by label, name, kind or position. A label comes first, so "first name" is not a position. */
export function matchNodes(phrase: string, nodes: ViewNode[]): Matches {
  const text = without(phrase, /^(?:the|this|that|my|our) /i);
  const labelled = nodes.filter((node) => captionOf(node).toLowerCase() === inside(text).toLowerCase());
  if (text && labelled.length > 0) return { found: labelled, score: MATCH.whole + 1 };

  const named = byWords(without(text, EVERY), nodes);
  const endsInNoun = (node: ViewNode) => kindWords(node).includes(keyWords(text).at(-1) ?? '');
  // "The last field" is not "Last name", while "last name field" is.
  const isByKind =
    named.score < MATCH.part ||
    (named.score < MATCH.whole && keyWords(text).length === 2 && named.found.every(endsInNoun));
  const placed = isByKind && (text !== phrase || text.includes(' ')) ? byPosition(text, nodes) : undefined;

  return (
    placed ?? {
      ...named,
      isPlural: EVERY.test(text) || (/[^s]s$/i.test(text) && named.found.every(endsInNoun)),
    }
  );
}

function byWords(text: string, nodes: ViewNode[]): Matches {
  const words = keyWords(text.replace(/ (?:called|named|titled|label+ed|showing|with) | ones?$/gi, ' '));
  return best(nodes, (node) => scoreOf(words, node));
}

function scoreOf(words: string[], node: ViewNode): number {
  const [label, kinds, side] = [keyWords(captionOf(node)), kindWords(node), sideWords(node)];
  const name = keyWords(nameOf(node) ?? '');
  const own = words.filter((word) => !kinds.includes(word) || label.includes(word));
  const core = own.filter((word) => !side.includes(word) || label.includes(word));
  if (own.length === 0) return words.length > 0 ? MATCH.kind : MATCH.none;
  if (core.length === 0) return own.length < words.length || node.type !== 'Field' ? MATCH.kind : MATCH.none;

  const byName = matchOf(core, name) === MATCH.whole && name.join() !== 'row' ? MATCH.whole : MATCH.none;
  const slipped = matchOf(core, [...label, ...kinds]) ? MATCH.slip : MATCH.none;
  return Math.max(matchOf(core, label), byName, slipped);
}

function byPosition(text: string, nodes: ViewNode[]): Matches | undefined {
  const parts = partsOf(text, POSITIONS);
  if (!parts) return undefined;

  const { noun = 'one', ordinal = '1', count = '1', fromEnd } = parts;
  const words = keyWords(noun);
  const isAny = /^(?:one|thing|item)s?$/i.test(noun);
  const ofKind = nodes.filter((node) =>
    isAny ? !node.children : words.every((word) => kindWords(node).includes(word)),
  );
  const row = ofKind.length > 0 ? ofKind : byWords(noun, nodes).found;

  const start = countOf(ordinal) - 1;
  const found = (fromEnd ? row.toReversed() : row).slice(start, start + countOf(count));
  if (found.length === 0) return undefined;
  return { found: fromEnd ? found.toReversed() : found, score: MATCH.part, isPlural: true };
}
