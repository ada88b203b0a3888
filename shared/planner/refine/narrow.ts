import { refuse } from '../../edits/edit.ts';
import type { Where } from '../../query/where.ts';
import { datasetOf } from '../../query/widget-data.ts';
import { MATCH } from '../form/label-match.ts';
import { cuts, partsOf, shapes } from '../phrase.ts';
import { sheetOf } from './columns.ts';
import { REMOVE } from './grammar.ts';
import { quoted } from './node-words.ts';
import { propEdits } from './prop-edits.ts';
import { readWhere } from './read-where.ts';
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
const ALL_ROWS = shapes(
  '(?:show|use|include) all (?:the )?(?:rows|data)(?: again)?',
  'unfilter(?: (?<target>.+))?',
);

/** `only the West`, `exclude 2023 from the chart`. With no widget named, it narrows all that show a dataset. */
export const readNarrowing: Reader = (clause, scene) => {
  if (!inReach(scene).some((node) => WIDGET.fits(node) && datasetOf(node))) return undefined;
  const all = partsOf(clause, ALL_ROWS);
  if (all) return widgetsFor(all.target, scene).flatMap((widget) => propEdits(widget, { where: undefined }));

  const parts = partsOf(clause, SHAPES);
  if (!parts?.rows || (parts.perhaps && scoreFor(parts.rows, scene) > MATCH.slip)) return undefined;
  const named = cuts(parts.rows, / (?:in|on|from|for) /i).find(
    ({ after }) => scoreFor(after, scene, WIDGET) > MATCH.slip,
  );
  const rows = named?.before ?? parts.rows;

  const widgets = widgetsFor(parts.target ?? named?.after, scene);
  const read = widgets.map((widget) => readWhere(rows, sheetOf(widget, scene), Boolean(parts.not)));
  if (!read.some(Boolean)) return undefined;
  return widgets.flatMap((widget, at) => {
    const tests = read[at];
    return tests ? propEdits(widget, { where: merged(widget.props.where ?? [], tests) }) : [];
  });
};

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
