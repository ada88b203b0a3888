import { type Edit, refuse } from '../../edits/edit.ts';
import { placeOf } from '../../edits/places.ts';
import { propEdits } from '../../edits/prop-edits.ts';
import type { ViewNode } from '../../project/schema.ts';
import { allNodes } from '../../project/tree.ts';
import type { DraftNode } from '../../starters/draft.ts';
import { insertEdits } from '../../starters/insert.ts';
import { narrowRuns } from '../form/form-layout.ts';
import { COUNT, countOf } from '../items.ts';
import { partsOf, shapes } from '../phrase.ts';
import { nameFor } from './node-words.ts';
import { inTurn, nodeOf, type Reader, refuseOutside, type Scene } from './scene.ts';
import { ANYTHING, targets } from './targets.ts';

const VERB = '(?:(?:make|use|put|show|lay out|lay|arrange|split|change|switch|display|place|have|go|back) )?';
const SHAPES = shapes(
  `${VERB}(?:(?<target>.+?) )??(?:out )?(?:(?:back )?(?:in|into|to|as|over|should be) )?(?:an? )?(?<count>${COUNT}|single)[ -]col(?:umn)?s?(?: layout| grid| wide)?`,
  `${VERB}(?<target>.+ and .+?) (?:should be )?(?:side by side|next to each other|(?:on|in) (?:the same|one) (?:row|line))`,
);
const WHOLE =
  /^(?:it|this|everything|(?:all )?(?:the )?(?:form|dashboard|layout|view|page|fields|widgets))$/i;
const MOST_COLUMNS = 6;

/** `two columns`, `one column`, `put name and email side by side`. */
export const readLayout: Reader = (clause, scene) => {
  const parts = partsOf(clause, SHAPES);
  if (!parts) return undefined;
  const isWhole = !parts.target || WHOLE.test(parts.target);
  const nodes = isWhole ? [] : targets(parts.target, scene, ANYTHING);
  const columns = parts.count
    ? countOf(parts.count.replace(/single/i, '1'))
    : Math.min(nodes.length, MOST_COLUMNS);
  if (columns < 1 || columns > MOST_COLUMNS) refuse(`A view can have from 1 to ${MOST_COLUMNS} columns.`);

  const [only] = nodes;
  if (nodes.length > 1) return rowEdits(nodes, columns, scene);
  const holder = only ?? nodeOf(scene, scene.selected) ?? scene.view.root;
  if (scene.outside.has(holder.id)) refuseOutside('the layout', scene);
  if (!holder.children?.length || holder.type === 'Table')
    refuse(`Columns need several things, and ${nameFor(holder)} is one.`);
  return columnEdits(holder, columns, scene);
};

/** The edits that put some nodes into a new one, which stands where the first of them did. */
function wrapEdits(nodes: ViewNode[], wrapper: DraftNode, { project, view }: Scene): Edit[] {
  const { id, edits } = insertEdits(project, view, wrapper, placeOf(view.root, nodes[0]?.id ?? ''));
  return [...edits, ...nodes.map((node, index): Edit => ({ op: 'move', id: node.id, parent: id, index }))];
}

/** The edits that leave a node's children where it stood, and remove it. */
export function unwrapEdits(wrapper: ViewNode, children: ViewNode[], { view }: Scene): Edit[] {
  const { parent, index } = placeOf(view.root, wrapper.id);
  const moves = children.map(({ id }, at): Edit => ({ op: 'move', id, parent, index: index + at }));
  return [...moves, { op: 'remove', id: wrapper.id }];
}

function rowEdits(nodes: ViewNode[], columns: number, scene: Scene): Edit[] {
  const parent = nodeOf(scene, placeOf(scene.view.root, nodes[0]?.id ?? '').parent);
  const isOwnGrid =
    parent?.type === 'Grid' &&
    parent.children?.length === nodes.length &&
    nodes.every((node) => parent.children?.includes(node));
  return isOwnGrid
    ? propEdits(parent, { columns })
    : wrapEdits(nodes, { type: 'Grid', props: { columns } }, scene);
}

/** Grids that are there change, and neighbours that have none get one. */
function columnEdits(holder: ViewNode, columns: number, scene: Scene): Edit[] {
  const grids = allNodes(holder).filter(({ type }) => type === 'Grid');
  const gridded = new Set(grids.flatMap((grid) => allNodes(grid)));
  const runs =
    columns > 1
      ? allNodes(holder)
          .filter((node) => !gridded.has(node))
          .flatMap(runsIn)
      : [];
  if (columns > 1 && grids.length + runs.length === 0)
    refuse('Columns need at least two short fields or widgets in a row.');

  return [
    ...grids.flatMap((grid) => propEdits(grid, { columns })),
    ...inTurn(scene, runs, (run, now) => wrapEdits(run, { type: 'Grid', props: { columns } }, now)),
  ];
}

function runsIn(parent: ViewNode): ViewNode[][] {
  return parent.type === 'Stack' && parent.props.direction === 'horizontal'
    ? []
    : narrowRuns(parent.children ?? []);
}
