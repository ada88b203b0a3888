import type { PropsOf } from '../../project/schema.ts';
import { anyOf, cut, has, trimMarks, without } from '../phrase.ts';
import type { Remarks } from '../remarks.ts';

type Kind = PropsOf<'Chart'>['chart'];

/** How a chart should look, as far as the wording tells. */
export type Look = Partial<Pick<PropsOf<'Chart'>, 'chart' | 'horizontal' | 'stacked'>>;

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

const KINDS = CHART_KINDS.flatMap(({ words, standsInFor = [] }) => [words, standsInFor].flat()).join('|');
const NOUN = '(?:chart|graph|plot|diagram)s?';
const LIE = '(?:horizontal|vertical)(?:ly)?|sideways';
const STYLE = `(?:(?:${LIE}|grouped|stacked|simple) )?`;

// A kind's word counts only where it cannot be a subject, as in "bar sales" or "apple pie".
const KIND_PHRASES = [
  anyOf(`(?:(?:as|in|on|using) )?(?:an? )?${STYLE}(?:${KINDS})[ -]?${NOUN}`),
  anyOf(`(?:as|using|in) (?:an? )?${STYLE}(?:${KINDS})`, '', '(?=$|[:,.\\n])'),
  anyOf(`(?:an? )?${STYLE}(?:${KINDS})`, '^', '(?=$|:| of | for | showing | with )'),
  anyOf(`(?:(?:as|in) )?(?:an? )?${STYLE}(?:chart|graph|plot|histogram|visuali[sz]e)`),
];
const LYING = anyOf(`(?:make it )?(?:${LIE})`);
const OVER_TIME = anyOf('over time|trends?|growth|history|timeline');
const OF_A_WHOLE = anyOf('share|breakdown|split|proportions?|composition');

/** Whether a phrase asks for a chart. */
export function namesChart(phrase: string): boolean {
  return KIND_PHRASES.some((pattern) => has(phrase, pattern)) || has(phrase, anyOf('over time|trend'));
}

/** Takes the words for a chart's kind out of a phrase. */
export function takeLook(phrase: string, remarks: Remarks): { look: Look; text: string } {
  const found = KIND_PHRASES.map((pattern) => cut(phrase, pattern)).find(Boolean);
  const said = found?.match.replace(new RegExp(`[ -]?${NOUN}$`, 'i'), '') ?? '';
  const standIn = CHART_KINDS.find(({ standsInFor }) => standsInFor && has(said, anyOf(standsInFor)));
  const named = standIn ?? CHART_KINDS.find(({ words }) => has(said, anyOf(words)));
  if (standIn?.standsInFor) {
    const asked = cut(said, anyOf(standIn.standsInFor))?.match.toLowerCase();
    remarks.notes.push(`Drawn as a ${standIn.chart} chart, the nearest kind there is to “${asked}”.`);
  }

  const lie = cut(phrase, LYING)?.match;
  const implied = has(phrase, OVER_TIME) ? 'line' : has(phrase, OF_A_WHOLE) ? 'pie' : undefined;
  const chart = named?.chart ?? (lie ? 'bar' : implied);
  const look = {
    ...(chart && { chart }),
    ...(has(said, anyOf('stacked')) && { stacked: true }),
    ...(lie && chart === 'bar' && { horizontal: !/vertical/i.test(lie) }),
  };

  // A line break after the kind ends the subject, so it has to outlive the cut.
  const joint = found && phrase.slice(0, phrase.length - found.after.length).endsWith('\n') ? ': ' : ' ';
  const rest = found ? `${found.before}${joint}${found.after}` : phrase;
  const text = without(without(rest, LYING), /^ ?(?:plot|chart|graph|compare) /i).trim();
  return { look, text: text.startsWith(':') ? `: ${trimMarks(text)}` : trimMarks(text) };
}
