import { find, type Sentence, take, wording } from './sentence.ts';

/** What the wording says of the order of things. */
export interface Ranking {
  /** Left out when no order was asked for. */
  by?: 'value' | 'label';
  /** Left out when no direction was said. */
  isAscending?: boolean;
  /** How many to keep. */
  top?: number;
  /** "Highest" or "lowest" was said of a measure, as in "highest price by city", and not of an order. */
  extreme?: 'max' | 'min';
}

const USUAL_TOP = 10;
const NUMBERS = 'one two three four five six seven eight nine ten'.split(' ');
const COUNT = `(\\d{1,3}|${NUMBERS.join('|')})`;
const HIGH = 'highest|largest|biggest|greatest|longest|most(?: popular)?|best';
const LOW = 'lowest|smallest|shortest|least(?: popular)?|fewest|worst';

const TOP = wording(
  `(?:top|bottom|(?:best|worst)(?= \\S))(?: ${COUNT})?`,
  `${COUNT}(?: (?:${HIGH}|${LOW})|(?= \\p{L}{3,}est ))`,
  `(?:${HIGH}|${LOW}) \\d{1,2}`,
);
const ALPHABETICAL = wording(
  '(?:in )?alphabetical(?:ly| order)?|a to z|(?<=sort by |sorted by )(?:name|label)',
);
const UPWARDS = wording(
  `(?:asc|ascending|increasing)(?: order)?|(?:low|${LOW}|oldest) (?:to (?:high|newest|${HIGH})|first)`,
);
const DOWNWARDS = wording(
  `(?:desc|descending|decreasing)(?: order)?|(?:high|${HIGH}|newest|latest) (?:to (?:low|oldest|${LOW})|first)`,
);
const SORT = wording(
  'sort(?:ed|ing)?|rank(?:ed|ing)?|arranged?|order(?:ed)?(?= by| the| them)|in order|^order(?= .* by )',
);
const EXTREME = wording(`${HIGH}|${LOW}`);
/** These also name a column, so they are left for that. */
const SUPERLATIVE = wording(
  'heaviest|oldest|tallest|fastest|warmest|hottest|wettest|(lightest|youngest|slowest|coldest|cheapest)',
);
const WHICH = wording('which|who|with the|what(?! (?:is|was|are|were) the)');
const IS_LOW = new RegExp(`bottom|${LOW}`);

/** Claims the words for sorting and for keeping the first few. */
export function takeRanking(sentence: Sentence): Ranking {
  const isAlphabetical = take(sentence, ALPHABETICAL).length > 0;
  const [upwards] = take(sentence, UPWARDS);
  const [downwards] = take(sentence, DOWNWARDS);
  const [top] = take(sentence, TOP);
  const [sort] = take(sentence, SORT);
  const [extreme] = take(sentence, EXTREME);

  const [which] = find(sentence, WHICH);
  const [superlative] = find(sentence, SUPERLATIVE);

  const isLow = Boolean(superlative?.parts[0]) || IS_LOW.test((top ?? extreme)?.text ?? '');
  const isOfMeasure = /^(?:highest|lowest|largest|smallest|biggest|greatest|longest|shortest)$/.test(
    extreme?.text ?? '',
  );
  if (isOfMeasure && !top && !sort && !which) return { extreme: isLow ? 'min' : 'max' };

  const direction = upwards ?? downwards ?? top ?? extreme ?? superlative;
  return {
    by: isAlphabetical ? 'label' : direction || sort ? 'value' : undefined,
    isAscending: direction && (direction === upwards || (!downwards && isLow)),
    top:
      top || (direction && which?.text === 'who')
        ? Math.min(100, countIn(top?.text ?? '') || USUAL_TOP)
        : undefined,
  };
}

function countIn(text: string): number {
  const counts = text.split(' ').map((word) => Number(word) || NUMBERS.indexOf(word) + 1);
  return Math.max(...counts);
}
