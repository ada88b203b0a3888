import type { Mention } from './mentions.ts';
import { claim, type Sentence, textOf } from './sentence.ts';
import { isCommon } from './vocabulary.ts';

/**
 * What the words around a mention make of it. `outer` and `inner` are the two groupings of "for each city, split by type",
 * `by` is any other grouping, and `measured` follows an aggregate.
 */
export type Channel =
  'x' | 'y' | 'series' | 'facet' | 'sort' | 'inner' | 'outer' | 'each' | 'by' | 'counted' | 'measured';

export interface Placed extends Mention {
  channel?: Channel;
  /** Only "and" or a comma stands between it and the mention before. */
  isListed: boolean;
}

const CHART = '(?:chart|graph|plot|panel|scatter ?plot|histogram|pie)s?';
const EACH = '(?:for each|for every|per|by|for)';
const BY = '(?:by|on|per|for|with|using|to|=|:|is|as|into|across)';
const COLOUR = '(?:colou?r(?:s|ed|ing)?(?: cod(?:ed?|ing))?|coded|hue|legend|shaded?)';
const SOME = '(?: (?!chart|graph|plot)\\p{L}+){0,3}?';
const THE = '(?: (?:the|their|its|each|every|an?|all|different|various|both|\\())*';
const AGGREGATE = '(?:average|avg|mean|median|sum|summing|total|max|maximum|min|minimum|highest|lowest)';
const AXIS = (name: string) => `(?:the )?(?:${name})(?: axis)?`;

const lead = (words: string) => new RegExp(`(?<=^| )(?:${words})${THE}$`, 'u');
const tail = (words: string) => new RegExp(`^(?:\\) )?(?:${words})(?= |$)`, 'u');
const axisLead = (name: string) =>
  lead(`${AXIS(name)}(?: (?:is|=|:|as|shows|showing|being|of))?(?: the)?(?: ${AGGREGATE}(?: of)?)?`);
const axisTail = (name: string) => tail(`(?:is |are )?(?:on|as|in|for|along) ${AXIS(name)}`);

const TAILS: [Channel, RegExp][] = [
  ['x', axisTail('x|horizontal axis')],
  ['y', axisTail('y|vertical axis')],
  [
    'series',
    tail(
      `(?:shown )?(?:as|in|for) (?:an? |the |different )?(?:${COLOUR}|series|stacks?)(?! ${BY})|labels|highlighted`,
    ),
  ],
  ['facet', tail(`(?:as|in|on) (?:facets?|panels|small multiples|(?:separate|their own|its own) ${CHART})`)],
  ['counted', tail('counts?(?! of)')],
];
const LEADS: [Channel, RegExp][] = [
  ['x', axisLead('x|horizontal axis')],
  ['y', axisLead('y|vertical axis')],
  [
    'facet',
    lead(
      `(?:facet|trellis|panel|parameteri[sz]|small multiple)\\p{L}*${SOME}(?: ${BY})?|(?:one|separate|individual|different) ${CHART} ${EACH}|one (?:for each|per)|an? (?:chart|graph|plot|panel) (?:for each|per)`,
    ),
  ],
  [
    'series',
    lead(
      `${COLOUR}(?:${SOME} ${BY})?|(?:stack(?:ed)?|segmented)(?: the \\p{L}+| them| it)? by|stacked(?: \\p{L}+){0,2} on|(?:one |an? |separate )?(?:lines?|series) (?:for each|per)|(?:one|an?) bar (?:for each|per)|highlight(?:ing|ed)?(?: by)?|series (?:by|=|:)`,
    ),
  ],
  [
    'sort',
    lead(`(?:sort|sorted|ordered|order|ranked)(?: the \\p{L}+| them| it)? (?:by|on)(?: ${AGGREGATE})?`),
  ],
  [
    'inner',
    lead(
      `(?:split|separated?|divided?|subdivided|partitioned|(?:broken|break) ?(?:it |them )?(?:down|out|up))${SOME} ${BY}`,
    ),
  ],
  ['outer', lead('group(?:ed)?(?: together)? by|across|within')],
  ['each', lead('(?<!of )(?:each|every)')],
  ['by', lead('by|per|each|every|over|among|(?:based|depending) on|according to|categori[sz]ed by')],
  ['counted', lead('(?:number|count|frequency|no|distinct|unique)(?: of)?|how many')],
  ['measured', lead(`${AGGREGATE}(?: of)?`)],
];
const LONGEST_CUE = 9;

/** Claims the words that give each mention its place in the chart. The mentions must be in order. */
export function placeMentions(sentence: Sentence, mentions: Mention[]): Placed[] {
  const placed: Placed[] = [];
  let from = 0;
  for (const [at, mention] of mentions.entries()) {
    // In "by delivery city", an unknown word stands between the cue and its column.
    const isQualified =
      mention.start > from &&
      !sentence.claimed[mention.start - 1] &&
      isQualifier(textOf(sentence, mention.start - 1, mention.start));
    const start = mention.start - Number(isQualified);
    const before = textOf(sentence, Math.max(from, start - LONGEST_CUE), start);
    const after = textOf(
      sentence,
      mention.end,
      Math.min(mentions[at + 1]?.start ?? Infinity, mention.end + LONGEST_CUE),
    );
    const led = cueIn(before, LEADS);
    const followed = cueIn(after, TAILS);

    if (led) claim(sentence, { start: start - led.length, end: start });
    from = mention.end + (followed?.length ?? 0);
    claim(sentence, { start: mention.end, end: from });

    const isListed = at > 0 && /^(?:\) ?)?(?:,|and|, and)(?: the)?$/.test(before);
    const shared = isListed ? placed.at(-1)?.channel : undefined;
    const inherited =
      shared && ['by', 'each', 'outer', 'inner', 'measured'].includes(shared) ? shared : undefined;
    const own = followed?.channel === 'counted' && !mention.isVague ? (led ?? followed) : (followed ?? led);
    placed.push({ ...mention, channel: own?.channel ?? inherited, isListed });
  }
  return placed;
}

function isQualifier(word: string): boolean {
  return !isCommon(word) && !cueIn(word, LEADS);
}

function cueIn(text: string, cues: [Channel, RegExp][]): { channel: Channel; length: number } | undefined {
  for (const [channel, pattern] of cues) {
    const found = pattern.exec(text);
    if (found) return { channel, length: found[0].split(' ').length };
  }
  return undefined;
}
