import type { Row } from '../../query/data-table.ts';
import { cut, split, toLabel, trimMarks, without } from '../phrase.ts';
import { amountsIn } from './amount.ts';

/** The dots of a scatter, with what the description says before them. */
export interface Dots {
  subject: string;
  /** Each has `x` and `y`, and `series` if the dots come in named sets. */
  rows: Row[];
  xTitle?: string;
  yTitle?: string;
}

const NUMBER = String.raw`-?(?:\d{1,15}(?:\.\d{1,15})?|\.\d{1,15})`;
const PAIR = new RegExp(String.raw`[([] ?(${NUMBER})(?: ?[,;] ?| )(${NUMBER}) ?[)\]]`, 'g');

/** Reads `(1, 2) (3, 4)`, sets of those with names, or two lists such as `x: 1, 3; y: 2, 4`. */
export function readDots(text: string): Dots | undefined {
  const dots = pairs(text) ?? lists(text);
  const axes = dots && cut(without(dots.subject, /^of /i), / (?:vs\.?|versus|against) /i);
  return axes && !dots.xTitle ? { ...dots, xTitle: toLabel(axes.after), yTitle: toLabel(axes.before) } : dots;
}

/** Whether some text has pairs of numbers, which only a scatter draws. */
export function hasPairs(text: string): boolean {
  return [...text.matchAll(PAIR)].length > 1;
}

function pairs(text: string): Dots | undefined {
  const found = [...text.matchAll(PAIR)];
  const leads = found.map(({ index }, at) => {
    const previous = found[at - 1];
    const between = text.slice(previous ? previous.index + previous[0].length : 0, index);
    return trimMarks(without(trimMarks(between.replace(/[[\]]/g, '')), /^and\b/i));
  });
  const [opening] = leads;
  if (opening === undefined) return undefined;
  if (!leads.slice(1).some(Boolean))
    return { subject: opening, rows: found.map(([, x, y]) => ({ x: Number(x), y: Number(y) })) };

  const head = split(opening, /[:\n]/);
  const names = [head.at(-1) ?? '', ...leads.slice(1)];
  let series = '';
  const rows = found.map(([, x, y], at) => {
    series = names[at] || series;
    return { x: Number(x), y: Number(y), series };
  });
  return { subject: head.slice(0, -1).join(' '), rows };
}

function lists(text: string): Dots | undefined {
  const runs: { lead: string; values: number[] }[] = [];
  for (const { value, before } of amountsIn(text)) {
    const lead = /(?:^|[\d%])(\D*)$/.exec(before.slice(-200))?.[1] ?? '';
    if (runs.length === 0 || /\p{L}{2}|[xy]/iu.test(lead.replace(/^,? and $/, '')))
      runs.push({ lead, values: [] });
    runs.at(-1)?.values.push(value);
  }
  const [xs, ys] = runs;
  if (!xs || !ys || runs.length > 2 || xs.values.length < 2 || xs.values.length !== ys.values.length)
    return undefined;

  const head = split(trimMarks(xs.lead), /[:\n]| with /);
  const [xTitle = '', yTitle = ''] = [head.at(-1) ?? '', ys.lead].map((name) =>
    toLabel(without(trimMarks(name), /^(?:of|with|and|vs\.?|against) /i)),
  );
  const rows = xs.values.map((x, at) => ({ x, y: ys.values[at] ?? null }));
  return { subject: head.slice(0, -1).join(' '), rows, xTitle, yTitle };
}
