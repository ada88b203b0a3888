import { type Edit, refuse } from '../../edits/edit.ts';
import { propEdits } from '../../edits/prop-edits.ts';
import type { NodeOf, ViewNode } from '../../project/schema.ts';
import type { Where } from '../../query/where.ts';
import { datasetOf } from '../../query/widget-data.ts';
import { MATCH } from '../form/label-match.ts';
import { cuts, partsOf, shapes } from '../phrase.ts';
import { narrowed, withConditions } from '../table/narrowed.ts';
import { type Question, readQuestion } from '../table/read-question.ts';
import { sourceOf } from '../table/source.ts';
import { sheetOf, shownData } from './columns.ts';
import { REMOVE } from './grammar.ts';
import { quoted } from './node-words.ts';
import { inReach, type Reader, type Scene } from './scene.ts';
import { ofType, scoreFor, targets } from './targets.ts';

const WIDGET = ofType('chart, metric or table', 'Chart', 'Metric', 'Table');
const SHAPES = shapes(
  '(?:(?:show|include|keep|use|count) (?:only|just)|(?:only|just)(?: show| include| keep| use| count| for)?) (?<rows>.+)',
  '(?:filter|limit|restrict|narrow)(?: (?<target>.+?))??(?: down)? (?:to|by|on|for|(?=where ))(?: ?only)? ?(?<rows>.+)',
  '(?:make |have )?(?<target>.+?) (?:should )?(?:only shows?|shows? only) (?<rows>.+)',
  '(?<not>exclud(?:e|ing)|ignore|leave out|filter out|(?:show )?(?:all|everything) (?:but|except)|except) (?<rows>.+)',
  '(?:show )?(?<rows>.+) only',
  '(?<rows>(?:where|since|after|before) .+)',
  `(?<not>(?<perhaps>${REMOVE})) (?<rows>.+)`,
);
const OPPOSITES: Partial<Record<Where['op'], Where['op']>> = {
  equals: 'notEquals',
  notEquals: 'equals',
  atLeast: 'lessThan',
  lessThan: 'atLeast',
  atMost: 'greaterThan',
  greaterThan: 'atMost',
};
const ALL_ROWS = shapes(
  '(?:show|use|include) all (?:the )?(?:rows|data)(?: again)?',
  'unfilter(?: (?<target>.+))?',
);

/** `only the West`, `exclude 2023 from the chart`. With no widget named, it narrows all that show a dataset. */
export const readNarrowing: Reader = (clause, scene) => {
  if (!inReach(scene).some((node) => WIDGET.fits(node) && datasetOf(node))) return undefined;
  const all = partsOf(clause, ALL_ROWS);
  if (all)
    return widgetsFor(all.target, scene).flatMap((widget) =>
      whereEdits(widget, usualTests(widget, scene), scene),
    );

  const parts = partsOf(clause, SHAPES);
  if (!parts?.rows || (parts.perhaps && scoreFor(parts.rows, scene) > MATCH.slip)) return undefined;
  const named = cuts(parts.rows, / (?:in|on|from|for) /i).find(
    ({ after }) => scoreFor(after, scene, WIDGET) > MATCH.slip,
  );
  const rows = named?.before ?? parts.rows;

  const said = `only ${rows}`;
  if (!inReach(scene).some((node) => testsIn(said, node, scene))) return undefined;
  return widgetsFor(parts.target ?? named?.after, scene).flatMap((widget) => {
    const asked = testsIn(said, widget, scene);
    scene.remarks.notes.push(...(asked?.remarks.notes ?? []));
    if (!asked) return [];
    const tests = parts.not ? opposite(asked.where) : asked.where;
    return whereEdits(widget, merged(widget.props.where ?? [], tests), scene);
  });
};

/** The phrase as the planner of charts reads it, if it tests the widget's rows and asks for nothing else. */
function testsIn(phrase: string, node: ViewNode, scene: Scene): Question | undefined {
  const data = shownData(node, scene);
  const question = data && readQuestion(phrase, sourceOf(data));
  const isPlain =
    question && question.remarks.unused.length === 0 && !question.ranking.top && !question.aggregate;
  return isPlain && question.where.length > 0 ? question : undefined;
}

/** All of a widget's tests must pass, so only one at a time can be turned round. */
function opposite([test, another]: Where[]): Where[] {
  const op = test && OPPOSITES[test.op];
  return test && op && !another
    ? [{ ...test, op }]
    : refuse('Exclude values of one column at a time, and no range.');
}

/** Rows that are totals stay out even when all the rows are asked for. */
function usualTests(node: ViewNode, scene: Scene): Where[] {
  const data = shownData(node, scene);
  return (data && narrowed([], sourceOf(data), scene.remarks).where) ?? [];
}

/** A title that names the old tests, as `Sales (West)` does, follows them. */
function whereEdits(
  widget: NodeOf<'Chart' | 'Metric' | 'Table'> & ViewNode,
  where: Where[],
  scene: Scene,
): Edit[] {
  const data = shownData(widget, scene);
  const old = widget.props.where ?? [];
  const retitled = (title = '') => {
    const stem = title.slice(0, title.lastIndexOf(' ('));
    const follows = data && old.length > 0 && withConditions(stem, old, sourceOf(data)) === title;
    return follows ? withConditions(stem, where, sourceOf(data)) : title;
  };

  const { id, title, kind } = scene.view;
  const edits = propEdits(widget, {
    where: where.length > 0 ? where : undefined,
    ...(widget.props.title && { title: retitled(widget.props.title) }),
  });
  const titlesView = kind === 'chart' && !scene.selected && retitled(title) !== title;
  return titlesView ? [...edits, { op: 'set', id, path: 'title', value: retitled(title) }] : edits;
}

/** Says why a clause that no other reader took could not narrow the rows. */
export const refuseNarrowing: Reader = (clause, scene) => {
  const parts = partsOf(clause, SHAPES);
  const widget = inReach(scene)
    .filter(WIDGET.fits)
    .sort((a, b) => Number(!datasetOf(a)) - Number(!datasetOf(b)))[0];
  if (!parts?.rows || !widget) return undefined;
  if (!datasetOf(widget)) return refuse('Only a widget that shows a dataset can be narrowed to some rows.');
  const columns = quoted(sheetOf(widget, scene).columns.map(({ name }) => name));
  return refuse(`No value of the data matches “${parts.rows}”. The columns are ${columns}.`);
};

function widgetsFor(phrase: string | undefined, scene: Scene) {
  const isNew = inReach(scene).some((node) => WIDGET.fits(node) && scene.earlier.includes(node.id));
  const isAll = !phrase || /^(?:it|this|the (?:dashboard|data|view|rows))$/i.test(phrase);
  return targets(isAll ? (isNew ? 'it' : 'everything') : phrase, scene, WIDGET).filter(datasetOf);
}

/** "Only the East" replaces "only the West", while exclusions add up. */
function merged(old: Where[], tests: Where[]): Where[] {
  const side = ({ op }: Where) => (/greater|Least/.test(op) ? 'low' : /less|Most/.test(op) ? 'high' : op);
  const replaces = (test: Where, earlier: Where) =>
    test.column === earlier.column &&
    (test.op === 'notEquals'
      ? JSON.stringify(test) === JSON.stringify(earlier)
      : [side(test), 'equals'].includes(side(earlier)) || test.op === 'equals');
  return [...old.filter((earlier) => !tests.some((test) => replaces(test, earlier))), ...tests];
}
