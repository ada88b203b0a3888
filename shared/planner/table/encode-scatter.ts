import type { Shape } from '../../dashboard/shape.ts';
import type { Placed } from './channels.ts';
import { isGrouping } from './choose-columns.ts';
import { areListed, type Encoding, isOpen, splitsOf } from './encoding.ts';
import type { Parts } from './parts.ts';
import type { Question } from './read-question.ts';
import { isTime } from './source.ts';

/** More panels than this are hard to compare, so "for each" gives colours. */
const MOST_PANELS = 6;

/** A scatter, if one is named or two numbers are set against each other. */
export function encodeScatter(question: Question, parts: Parts, shape: Shape): Encoding | undefined {
  const { chart } = question.look;
  if (chart ? chart !== 'scatter' : !isPair(question, parts)) return undefined;

  const named = inAxisOrder(question, parts).map(({ column }) => column);
  const [x, ...rest] = new Set([...named, ...shape.measures]);
  const y = rest.find(({ type }) => type === 'number');
  if (!x || !y) return undefined;

  const splits = parts.groups.filter(({ column }) => column !== x && column !== y);
  const wantsPanels = ({ channel, column }: Placed) =>
    question.isPlural || channel === 'inner' || (channel === 'each' && column.values.length <= MOST_PANELS);
  return { chart: 'scatter', x, y: [y], ...splitsOf(splits, wantsPanels) };
}

function isPair({ asks, aggregate, isVersus, ranking }: Question, { measures, groups }: Parts): boolean {
  if (measures.length < 2 || ranking.top) return false;
  if (aggregate)
    return (
      groups.length === 0 &&
      (asks === 'relation' || (isVersus && measures.every(({ channel }) => channel === 'measured')))
    );
  if (asks === 'relation') return true;
  if (groups.some(({ column }) => isTime(column))) return false;
  return !areListed(measures) || !groups.some(isOpen);
}

/** "A against B" and "A by B" put B along the bottom. "Between A and B" puts A there. */
function inAxisOrder({ isVersus }: Question, { measures, groups }: Parts): Placed[] {
  const axes = [...measures, ...groups.filter(isOpen)].slice(0, 2);
  const [first, second] = axes;
  if (!first || !second || first.channel === 'x' || second.channel === 'y') return axes;

  const isTold = second.channel === 'x' || first.channel === 'y';
  const isAlong = !second.isListed && (!measures.includes(second) || isVersus || isGrouping(second));
  return isTold || isAlong ? [second, first] : axes;
}
