import { type Edit, refuse } from '../../edits/edit.ts';
import { endOf } from '../../edits/places.ts';
import type { ViewNode } from '../../project/schema.ts';
import { allNodes, nodesOfType } from '../../project/tree.ts';
import type { DraftNode } from '../../starters/draft.ts';
import { insertEdits } from '../../starters/insert.ts';
import { usualSteps } from '../form/form-layout.ts';
import { evenParts, stepOutline } from '../form/read-steps.ts';
import { COUNT, countOf, entriesOf } from '../items.ts';
import { has, inside, partsOf, shapes, toLabel, trimMarks } from '../phrase.ts';
import { REMOVE } from './grammar.ts';
import { unwrapEdits } from './layout.ts';
import { after, inReach, type Reader, type Scene } from './scene.ts';
import { ANYTHING, ofType, target, targets } from './targets.ts';

interface Step {
  title: string;
  nodes: ViewNode[];
}

const FORM = '(?:(?:it|this|the (?:form|fields|survey)) )?';
const SPLITS = shapes(
  `(?:(?:split|break|divide|turn|make|use|put|convert) )?${FORM}(?:up )?(?:(?:in|into|to|over) )?(?:an? )?(?:(?:(?<count>${COUNT})[ -]|multi-?|multiple |several )?(?:steps|pages)|(?:(?<size>${COUNT})|multi)[ -]?(?:step|page)|wizard)(?: form| wizard)?(?<outline>:.+| \\(.+| (?:called|named) .+)?`,
  '(?:(?:show|ask) )?(?<each>one (?:question|field) (?:per|a|on each) (?:step|page)|one (?:question|field) at a time)',
);
const JOINS = shapes(
  `${REMOVE} (?:the )?steps`,
  `(?:(?:make|put) ${FORM}|back to )?(?:all )?(?:on )?(?:an? )?(?:one|single)[ -](?:page|step)(?: form)?`,
);

/** `split into 3 steps`, `two steps: You (name, email), Message (the rest)`, `remove the steps`. */
export const readSteps: Reader = (clause, scene) => {
  if (partsOf(clause, JOINS)) {
    const steps = target('', scene, ofType('form in steps', 'Steps'));
    if (steps.children?.some(({ when }) => when))
      refuse('A step has a condition, which its fields would lose. Remove that first.');
    return unwrapEdits(steps, steps.children?.flatMap(({ children = [] }) => children) ?? [], scene);
  }

  const parts = partsOf(clause, SPLITS);
  if (!parts) return undefined;
  if (inReach(scene).some(({ type }) => type === 'Steps'))
    refuse('The form is in steps already. Add a step, or remove the steps first.');
  const form = target('', scene, ofType('form', 'Form'));
  const outline = trimMarks(parts.outline ?? '').replace(/^(?:called|named) /i, '');
  const count = parts.each ? (form.children?.length ?? 0) : countOf(parts.count ?? parts.size ?? '');
  return splitEdits(form, namedSteps(outline, form, scene) ?? evenSteps(outline, count, form), scene);
};

/** Steps that say which fields they hold. A field that none names stays with the one before it. */
function namedSteps(outline: string, form: ViewNode, scene: Scene): Step[] | undefined {
  const named = stepOutline(outline, true)?.steps;
  if (!named) return undefined;

  const earlier: string[] = [];
  const steps = named.map(({ title, body }) => {
    const nodes = targets(body, { ...scene, earlier: [...earlier], subjects: earlier }, ANYTHING);
    return { title, nodes };
  });
  let current = steps[0];
  for (const child of form.children ?? []) {
    const owner = steps.find(({ nodes }) => allNodes(child).some((inner) => nodes.includes(inner)));
    const isEmptied = allNodes(child).every((inner) => inner.children || earlier.includes(inner.id));
    if (!owner || !isEmptied) (owner ?? current)?.nodes.push(child);
    current = owner ?? current;
  }
  return steps;
}

function evenSteps(outline: string, count: number, form: ViewNode): Step[] {
  const titles = entriesOf((has(outline, /^\(/) ? inside(outline) : outline).replace(/ and /i, ', ')).map(
    toLabel,
  );
  const children = form.children ?? [];
  const length = titles.length > 1 ? titles.length : count || usualSteps(children.length);
  if (length < 2 || length > children.length)
    refuse(`The form has ${children.length} parts, which cannot make ${length} steps.`);
  return evenParts(children, length).map((nodes, at) => ({ title: titles[at] ?? `Step ${at + 1}`, nodes }));
}

function splitEdits(form: ViewNode, steps: Step[], scene: Scene): Edit[] {
  const children = steps.map(({ title }): DraftNode => ({ type: 'Step', props: { title } }));
  const { id, edits } = insertEdits(
    scene.project,
    scene.view,
    { type: 'Steps', props: {}, children },
    endOf(form),
  );
  const made =
    nodesOfType(after(scene, edits).view.root, 'Steps').find((node) => node.id === id)?.children ?? [];
  const moves = steps.flatMap(({ nodes }, at) =>
    nodes.map((node, index): Edit => ({ op: 'move', id: node.id, parent: made[at]?.id, index })),
  );

  const moved = steps.flatMap(({ nodes }) => nodes);
  const emptied = (form.children ?? []).filter((child) => !moved.includes(child));
  return [...edits, ...moves, ...emptied.map((child): Edit => ({ op: 'remove', id: child.id }))];
}
