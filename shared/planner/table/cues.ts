import type { PropsOf } from '../../project/schema.ts';
import type { Aggregate } from '../../query/aggregate.ts';
import { CHART_WORDS, kindNamed, type Look } from '../chart/chart-kind.ts';
import type { Remarks } from '../remarks.ts';
import { type Found, type Sentence, take, wording } from './sentence.ts';

/** What the wording says of a chart, apart from its columns. */
export interface Cues {
  look: Look;
  aggregate?: Aggregate | 'distinct';
  /** The kind of question that it is. */
  asks?: 'relation' | 'spread' | 'share';
  /** "Charts" or "plots" were asked for, not one. */
  isPlural: boolean;
  /** One column is set against another. */
  isVersus: boolean;
  bins?: { count: number } | { width: number };
}

const NOUN = '(?:chart|chat|graph|plot|diagram)';
const KIND_WITH_NOUN = wording(`(${CHART_WORDS}|bart) ?${NOUN}(s)?`);
const KIND_ALONE = wording(
  '(bars?|lines?|pie|donut|doughnut|scatter|histogram|time ?series|trend ?lines?|heat ?map)',
  'dot plots?|as (?:points|dots)',
  '(?<=^|as |as an? |stacked )(columns?|area)',
);
const PLURAL = wording('charts|graphs|plots|matrix|series of');
const STACKED = wording('stack(?:ed|ing|s)?');
const UNSTACKED = wording('side by side|clustered|unstacked');
const LIE = wording('(?:horizontal(?:ly)?|vertical(?:ly)?|sideways)(?! axis)');

/** In the order in which they win: "total number of" is a count. */
const AGGREGATES: [Cues['aggregate'], RegExp][] = [
  ['mean', wording('averaged?|averages|averaging|avg|mean|typical')],
  ['median', wording('median')],
  ['max', wording('max|maximum|peak')],
  ['min', wording('min|minimum')],
  [
    'distinct',
    wording('(?:(?:number of|count of|how many) )?(?:distinct|unique)', '(?:number of|how many) different'),
  ],
  [
    'count',
    wording(
      '(?:head ?)?count(?:s|ed|ing)?|numbers?|num|no(?: \\.)?(?= of)|how (?:many|often)|frequenc(?:y|ies)|tally|occurrences|common|frequent',
    ),
  ],
  ['sum', wording('sum(?:s|med|ming)?|total(?:s|l?ed)?|combined|aggregated?')],
];
const QUESTIONS: [Cues['asks'], RegExp][] = [
  [
    'relation',
    wording(
      '(?:cor)?relat(?:ed?|es|ions?|ionships?)|associat(?:ed|ion)|affects?|depends?|influences?|impacts?|effect|clusters?|outliers',
    ),
  ],
  ['share', wording('shares?|proportions?|percent(?:ages?)?|composition|fraction|mix')],
  ['spread', wording('distribut(?:ed|ions?)|spread|density|bin(?:s|ned)?|bucket(?:s|ed)?|ranges?')],
];
const VERSUS = wording(
  'vs|versus|against|(?:as a )?function of|with respect to|(?:changes?|var(?:y|ies)|(?:in|de)creases?|grow(?:s|th)?|rises?|falls?) with',
);

const BIN = '(?:bins?|buckets?|bands?|intervals?|increments?|steps?)';
const BIN_COUNT = wording('(\\d+) (?:bins|buckets)(?! of \\d)');
const BIN_WIDTH = wording(
  `${BIN} (?:of |size |width |= ){1,3}([\\d.]+)(?: (?!for|by)\\p{L}+s)?`,
  `([\\d.]+) \\p{L}+ ${BIN}(?: size| width)?`,
  'nearest ([\\d.]+)(?: \\p{L}+s)?',
);

/** Claims "area chart" and the like, which are never a column's name. */
export function takeKindPhrase(sentence: Sentence): Found | undefined {
  return take(sentence, KIND_WITH_NOUN)[0];
}

/** Claims the words for a chart's look, its aggregate and the kind of question. */
export function takeCues(
  sentence: Sentence,
  phrase: Found | undefined,
  remarks: Remarks,
): Omit<Cues, 'bins'> {
  const isPlural = take(sentence, PLURAL).length > 0 || Boolean(phrase?.parts[1]);
  return {
    look: takeLook(sentence, phrase, remarks),
    aggregate: takeAggregate(sentence, remarks),
    asks: QUESTIONS.filter(([, pattern]) => take(sentence, pattern).length > 0)[0]?.[0],
    isPlural,
    isVersus: take(sentence, VERSUS).length > 0,
  };
}

function takeLook(sentence: Sentence, phrase: Found | undefined, remarks: Remarks): Look {
  const [alone] = take(sentence, KIND_ALONE);
  const word = (phrase?.parts[0] ?? alone?.text)?.replace('bart', 'bar').replace(/^dot .*|^as .*/, 'scatter');
  const chart: PropsOf<'Chart'>['chart'] | undefined = word ? kindNamed(word, remarks) : undefined;

  const [lie] = take(sentence, LIE);
  const isStacked = take(sentence, STACKED).length > 0;
  const isUnstacked = take(sentence, UNSTACKED).length > 0;
  return {
    ...((chart || lie || isStacked || isUnstacked) && { chart: chart ?? 'bar' }),
    ...(isStacked && { stacked: true }),
    ...(lie && (chart ?? 'bar') === 'bar' && { horizontal: !lie.text.startsWith('vertical') }),
  };
}

/** Claims "12 bins" or "bins of 5". */
export function takeBins(sentence: Sentence): Cues['bins'] {
  const count = Number(take(sentence, BIN_COUNT)[0]?.parts[0]);
  const width = Number(take(sentence, BIN_WIDTH)[0]?.parts.find(Boolean));
  return count ? { count } : width ? { width } : undefined;
}

/** A chart has one aggregate. "Total" and "number" often only lead into a name, but a second statistic is a loss. */
function takeAggregate(sentence: Sentence, remarks: Remarks): Cues['aggregate'] {
  const [first, ...others] = AGGREGATES.flatMap(([aggregate, pattern]) =>
    take(sentence, pattern)
      .slice(0, 1)
      .map(({ text }) => ({ aggregate, text })),
  );
  remarks.unused.push(
    ...others.filter(({ aggregate }) => aggregate !== 'sum' && aggregate !== 'count').map(({ text }) => text),
  );
  return first?.aggregate;
}
