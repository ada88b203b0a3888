import { emptyProject } from '../project/parse.ts';
import type { ViewKind } from '../project/schema.ts';
import type { DraftNode } from '../starters/draft.ts';
import { usualWidgets } from './dashboard/usual-widgets.ts';
import { usualFields } from './form/usual-fields.ts';
import { firstFew } from './items.ts';
import { trimMarks } from './phrase.ts';
import { plan } from './plan.ts';
import { candidatesFor } from './refine/examples.ts';
import { asksForNewView, type Context, understood } from './refine/refine.ts';
import { sceneOf } from './refine/scene.ts';
import { outlineOf } from './request.ts';
import { oneOfEach, STARTERS } from './starters.ts';
import { dataStarters } from './starters-of-data.ts';
import { wordsOf } from './table/mentions.ts';

const MOST = 4;
/** Longer text would not fit in a list of suggestions. */
const LONGEST_CONTINUED = 300;

const ADDITIONS: Record<Exclude<ViewKind, 'chart'>, string[]> = {
  form: ['name (required)', 'email (required)', 'phone', 'priority (low, medium, high)', 'comments', 'date'],
  dashboard: [
    'revenue $12.4k',
    'a line chart of visits (Mon 120, Tue 180, Wed 150)',
    'a list of next steps (review, ship)',
    'conversion 3.2%',
  ],
};
const SAMPLE_POINTS = ['Jan 120, Feb 180, Mar 240', 'North 42, South 35, West 23'];

/**
 * Whole prompts that continue or resemble what is typed, each understood with nothing unused. With a view
 * they refine it, unless the text asks for a new view. With data they name its columns.
 */
export function suggest(text: string, { project, view, selected, data }: Partial<Context> = {}): string[] {
  const isOther = (each: string) => each.toLowerCase() !== text.trim().toLowerCase();
  if (view && !asksForNewView(text)) {
    const context = { project: project ?? { ...emptyProject(), views: [view] }, view, selected, data };
    const found = understood(mostLike(text, candidatesFor(sceneOf(context))).filter(isOther), context, MOST);
    if (found.length > 0 || selected) return found;
  }

  const isSound = (candidate: string) => {
    const planned = plan(candidate, data);
    return planned.ok && planned.unused.length === 0;
  };
  if (data) return firstFew(mostLike(text, dataStarters(data)).filter(isOther), MOST, isSound);

  const continued = firstFew(continuations(stemOf(text)), MOST - 1, isSound);
  const starters = mostLike(text, [...oneOfEach(), ...Object.values(STARTERS).flat()]);
  return [...new Set([...continued, ...starters])].filter(isOther).slice(0, MOST);
}

function stemOf(text: string): string {
  return text.length > LONGEST_CONTINUED
    ? ''
    : trimMarks(trimMarks(text).replace(/ (?:with|and|of)(?: an?)?$/i, ''));
}

function continuations(stem: string): string[] {
  const planned = plan(stem);
  if (!planned.ok) return [];
  const { kind, root } = planned.draft;
  if (kind === 'chart') return chartContinuations(stem, root);

  if (!outlineOf(stem).body) {
    const usual = kind === 'form' ? usualFields(stem)?.replaceAll('*', ' (required)') : usualWidgets(stem);
    return usual ? [`${stem} with ${usual}`] : [];
  }

  const joint = stem.includes('\n') ? `\n${/\n([-*•] )[^\n]*$/.exec(stem)?.[1] ?? ''}` : ', ';
  const words = new Set(wordsOf(stem));
  return ADDITIONS[kind]
    .filter((addition) => !words.has(wordsOf(addition).find((word) => word !== 'a') ?? ''))
    .map((addition) => `${stem}${joint}${addition}`)
    .filter((candidate) => {
      const next = plan(candidate);
      return next.ok && size(next.draft.root) === size(root) + 1;
    });
}

function chartContinuations(stem: string, root: DraftNode): string[] {
  const isSample = root.children?.some((node) => node.type === 'Chart' && node.props.sample);
  if (isSample) return stem.includes(':') ? [] : SAMPLE_POINTS.map((points) => `${stem}: ${points}`);
  const kind = /\b(?:horizontal )?(?:bar|line|pie)(?= (?:chart|graph))/i;
  return ['bar', 'line', 'pie', 'horizontal bar']
    .map((other) => stem.replace(kind, other))
    .filter((other) => other.toLowerCase() !== stem.toLowerCase());
}

function size({ children = [] }: DraftNode): number {
  return children.reduce((total, child) => total + size(child), 1);
}

/** Prompts in the order of those that share most words with the text, counting a word that is half typed. */
function mostLike(text: string, prompts: string[]): string[] {
  const typed = wordsOf(text).filter((word) => word.length > 1 && !/^(?:with|and|of)$/.test(word));
  const score = (starter: string) => {
    const words = wordsOf(starter);
    const shared = (among: string[]) =>
      typed.filter((word) => among.some((own) => own.startsWith(word))).length;
    return shared(words) + 2 * shared(words.slice(0, 3));
  };
  return [...new Set(prompts)]
    .map((starter) => ({ starter, score: score(starter) }))
    .sort((a, b) => b.score - a.score)
    .map(({ starter }) => starter);
}
