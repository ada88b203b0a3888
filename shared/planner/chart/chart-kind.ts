import type { PropsOf } from '../../project/schema.ts';
import { anyOf, cut, has, trimMarks, without } from '../phrase.ts';
import type { Remarks } from '../remarks.ts';

type Kind = PropsOf<'Chart'>['chart'];

/** How a chart should look, as far as the wording tells. */
export type Look = Partial<Pick<PropsOf<'Chart'>, 'chart' | 'horizontal' | 'stacked' | 'sort'>>;

/** The words for each kind, and for those that it stands in for. */
const CHART_KINDS: { chart: Kind; words: string; standsInFor?: string }[] = [
  { chart: 'bar', words: 'bars?|columns?', standsInFor: 'funnel|radar|heat ?map' },
  { chart: 'line', words: '(?:trend ?|spark)?lines?|time ?series' },
  { chart: 'area', words: 'area' },
  { chart: 'pie', words: 'pie' },
  { chart: 'donut', words: 'donut|doughnut' },
  { chart: 'scatter', words: 'scatter', standsInFor: 'bubble' },
  { chart: 'histogram', words: 'histogram' },
];

/** A pattern for the word of any kind. */
export const CHART_WORDS = CHART_KINDS.flatMap(({ words, standsInFor = [] }) =>
  [words, standsInFor].flat(),
).join('|');
const NAMED = CHART_KINDS.map(({ chart, words }) => ({ chart, pattern: anyOf(words) }));
const NOUN = '(?:chart|graph|plot|diagram)s?';
const LIE = '(?:horizontal|vertical)(?:ly)?|sideways';
const STYLE = `(?:(?:${LIE}|grouped|stacked|simple) )?`;

// A kind's word counts only where it cannot be a subject, as in "bar sales" or "apple pie".
const KIND_PHRASES = [
  anyOf(`(?:(?:as|in|on|using) )?(?:an? )?${STYLE}(?:${CHART_WORDS})[ -]?${NOUN}`),
  anyOf(`(?:as|using|in) (?:an? )?${STYLE}(?:${CHART_WORDS})`, '', '(?=$|[:,.\\n])'),
  anyOf(`(?:an? )?${STYLE}(?:${CHART_WORDS})`, '^', '(?=$|:|\\n| of | for | showing | with )'),
  anyOf('scatter', '^'),
  anyOf(`(?:(?:as|in) )?(?:an? )?${STYLE}(?:chart|graph|plot|histogram|visuali[sz]e)`),
];
const LYING = anyOf(`(?:make it )?(?:${LIE})`);
const TREND = anyOf('over time|trend');
const OVER_TIME = anyOf('over time|trends?|growth|history|timeline');
const SORTED = anyOf(
  '(?:(?:sort(?:ed)?(?: it| them)?|ordered)(?: (?:by value|from|in))? )?(?:(?:ascending|descending)(?: order)?|alphabetical(?:ly| order)?|(?:high|low|larg|small)(?:est)? (?:first|to (?:high|low|larg|small)(?:est)?))|sorted(?: by value)?',
);
const OF_A_WHOLE = anyOf('share|breakdown|split|proportions?|composition');

/** Whether a phrase asks for a chart. */
export function namesChart(phrase: string): boolean {
  return KIND_PHRASES.some((pattern) => has(phrase, pattern)) || has(phrase, TREND);
}

/** The kind that some words name, with a note if it only stands in for theirs. */
export function kindNamed(words: string, remarks: Remarks): Kind | undefined {
  for (const { chart, standsInFor } of CHART_KINDS) {
    const asked = standsInFor && cut(words, anyOf(standsInFor))?.match.toLowerCase();
    if (!asked) continue;
    remarks.notes.push(`Drawn as a ${chart} chart, the nearest kind there is to “${asked}”.`);
    return chart;
  }
  return NAMED.find(({ pattern }) => has(words, pattern))?.chart;
}

/** Takes the words for a chart's kind out of a phrase. */
export function takeLook(phrase: string, remarks: Remarks): { look: Look; text: string } {
  const found = KIND_PHRASES.map((pattern) => cut(phrase, pattern)).find(Boolean);
  const said = found?.match.replace(new RegExp(`[ -]?${NOUN}$`, 'i'), '') ?? '';
  const lie = cut(phrase, LYING)?.match;
  const sorted = cut(phrase, SORTED)?.match;
  const implied = has(phrase, OVER_TIME) ? 'line' : has(phrase, OF_A_WHOLE) ? 'pie' : undefined;
  const chart = kindNamed(said, remarks) ?? (lie ? 'bar' : implied);
  const look = {
    ...(chart && { chart }),
    ...(has(said, anyOf('stacked')) && { stacked: true }),
    ...(sorted && { sort: sortNamed(sorted) }),
    ...(lie && chart === 'bar' && { horizontal: !/vertical/i.test(lie) }),
  };

  // A line break after the kind ends the subject, so it has to outlive the cut.
  const joint = found && phrase.slice(0, phrase.length - found.after.length).endsWith('\n') ? ': ' : ' ';
  const rest = found ? `${found.before}${joint}${found.after}` : phrase;
  const text = without(without(without(rest, SORTED), LYING), /^ ?(?:plot|chart|graph|compare) /i).trim();
  return { look, text: text.startsWith(':') ? `: ${trimMarks(text)}` : trimMarks(text) };
}

function sortNamed(words: string): NonNullable<Look['sort']> {
  if (/alphabetical/i.test(words)) return 'label';
  return /ascending|(?:low|small)(?:est)? (?:first|to)/i.test(words) ? 'valueAscending' : 'value';
}
