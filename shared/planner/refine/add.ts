import { catalog } from '../../catalog/catalog.ts';
import { refuse } from '../../edits/edit.ts';
import { fitsIn, type Place, placeOf } from '../../edits/places.ts';
import type { ViewNode } from '../../project/schema.ts';
import { allNodes, nodesOfType } from '../../project/tree.ts';
import { placeForWidget } from '../../starters/column-widgets.ts';
import type { DraftNode } from '../../starters/draft.ts';
import { insertEdits } from '../../starters/insert.ts';
import { partsOf, shapes } from '../phrase.ts';
import { ADD } from './grammar.ts';
import { newParts } from './new-parts.ts';
import { captionOf, nameFor } from './node-words.ts';
import { isBySelection, type Position, placeAt, takePosition } from './places.ts';
import { removeEdits } from './remove.ts';
import { inTurn, nodeOf, type Reader, refuseOutside, type Scene } from './scene.ts';
import { ANYTHING, ofType, target } from './targets.ts';

const SHAPES = shapes(
  `(?<place>(?:after|before|below|above|under|at the) [^,]+),? ${ADD} (?<phrase>.+)`,
  `(?:${ADD}|ask (?:them |people )?(?:for|about)|collect):?\\s(?<phrase>.+?)(?: too| as well)?`,
  `(?:put|place|show|create|give (?:it|me)|(?:it |we |i )?(?:also )?(?:needs?|want)|it should(?: also)? have|with) (?<phrase>(?:an?|another|their) .+?)(?: too| as well)?`,
  '(?:ask) (?<phrase>.+)',
  '(?:let (?:me|people|users) )?(?<phrase>filter (?:by|on) .+)',
  '(?:replace|swap) (?<old>.+?) (?:with|for|by) (?<phrase>.+)',
);

/** `add a phone field after email`, `add a chart of sales by region`, `replace phone with a website field`. */
export const readAdd: Reader = (clause, scene) => {
  const parts = partsOf(clause, SHAPES);
  if (!parts?.phrase) return undefined;

  const old = parts.old ? target(parts.old, scene, ANYTHING) : undefined;
  const { thing, position } = takePosition(`${parts.phrase} ${parts.place ?? ''}`.trim(), scene);
  const drafts = thing ? newParts(thing, scene).filter((draft) => isNew(draft, old, scene)) : [];
  if (drafts.length === 0) return scene.remarks.notes.length > 0 ? [] : undefined;

  let at: Position | undefined = old ? { side: 'after', node: old } : position;
  scene.subjects.length = 0;
  const edits = inTurn(scene, withForm(drafts, scene), (draft, now) => {
    const previous = nodeOf(now, scene.subjects.at(-1));
    if (previous && (position || old || scene.selected)) at = { side: 'after', node: previous };
    const inserted = insertEdits(now.project, now.view, draft, placeFor(draft, at, now));
    scene.subjects.push(inserted.id);
    return inserted.edits;
  });
  return old ? [...edits, ...removeEdits([old], scene)] : edits;
};

/** A second "Email" is more likely a slip than a wish. */
function isNew(draft: DraftNode, old: ViewNode | undefined, { view, remarks, selected }: Scene): boolean {
  const label = draft.type === 'Field' && !selected && draft.props.label.toLowerCase();
  const twin = nodesOfType(view.root, 'Field').find(
    (field) => field !== old && captionOf(field).toLowerCase() === label,
  );
  if (twin) remarks.notes.push(`There is ${nameFor(twin)} already.`);
  return !twin;
}

/** Fields need a form to be in. */
function withForm(drafts: DraftNode[], { view }: Scene): DraftNode[] {
  const needsForm = drafts[0]?.type === 'Field' && nodesOfType(view.root, 'Form').length === 0;
  return needsForm ? [{ type: 'Form', props: { submitText: 'Submit' }, children: drafts }] : drafts;
}

function placeFor(draft: DraftNode, position: Position | undefined, scene: Scene): Place {
  const selection = nodeOf(scene, scene.selected);
  const place = selection ? placeBy(selection, draft, position, scene) : freePlace(draft, position, scene);
  return isBySelection(place, scene) ? place : refuseOutside('what is there', scene);
}

function placeBy(selection: ViewNode, draft: DraftNode, position: Position | undefined, scene: Scene): Place {
  const holds =
    catalog[selection.type].children &&
    (selection.type === 'Steps' || fitsIn(scene.view.root, selection.id, draft));
  if (position?.node || holds) return placeAt(position ?? { side: 'end' }, draft, selection, scene);
  return placeAt({ side: position?.side === 'start' ? 'before' : 'after' }, draft, selection, scene);
}

function freePlace(draft: DraftNode, position: Position | undefined, scene: Scene): Place {
  const { root } = scene.view;
  if (position?.node) return placeAt(position, draft, root, scene);
  if (draft.type === 'Field')
    return placeAt(
      position ?? { side: 'end' },
      draft,
      target('', { ...scene, subjects: [] }, ofType('form', 'Form')),
      scene,
    );
  if (draft.type === 'Step') {
    const [steps] = nodesOfType(root, 'Steps');
    return placeAt(
      position ?? { side: 'end' },
      draft,
      steps ?? refuse('There are no steps yet. Say “split into two steps”.'),
      scene,
    );
  }
  if (position) return placeAt(position, draft, root, scene);
  return catalog[draft.type].group === 'Content' ? { parent: root.id, index: 0 } : widgetPlace(draft, root);
}

/** Among widgets of its type, or else in the grid of the others: a metric first, and anything else last. */
function widgetPlace(draft: DraftNode, root: ViewNode): Place {
  const nodes = allNodes(root);
  const end = { parent: root.id, index: root.children?.length ?? 0 };
  const usual =
    draft.type === 'Filter' || nodes.some(({ type }) => type === draft.type)
      ? placeForWidget(root, draft)
      : undefined;
  if (usual) return fitsIn(root, usual.parent, draft) ? usual : end;

  const grid = root.children?.find(({ type }) => type === 'Grid');
  if (!/^(?:Metric|Chart|List)$/.test(draft.type)) return end;
  if (grid) return { parent: grid.id, index: draft.type === 'Metric' ? 0 : (grid.children?.length ?? 0) };
  const chart = root.children?.find(({ type }) => type === 'Chart');
  return chart && draft.type === 'Metric' ? placeOf(root, chart.id) : end;
}
