import { formatPath } from '../../bindings/path.ts';
import { type Edit, refuse } from '../../edits/edit.ts';
import { statePathOf } from '../../project/names.ts';
import type { Condition, View, ViewNode } from '../../project/schema.ts';
import { allNodes, nodesOfType } from '../../project/tree.ts';
import { readCondition, type Source } from '../form/read-condition.ts';
import { partsOf, shapes } from '../phrase.ts';
import { ADD, REMOVE } from './grammar.ts';
import { quoted } from './node-words.ts';
import type { Reader, Scene } from './scene.ts';
import { ANYTHING, targets } from './targets.ts';

const SHOW = '(?:only )?(?:show|display|ask(?: for)?|reveal|(?<hide>hide|skip))';
const WHEN = '(?:only )?(?:when|if|(?<unless>unless|until))';
const SHAPES = shapes(
  `${SHOW} (?:(?<target>.+?),? )??${WHEN} (?<test>.+)`,
  `${WHEN} (?<test>.+?),? (?:then )?${SHOW} (?<target>.+)`,
  `(?!${ADD} )(?:make )?(?:(?<target>.+?) )??(?:should |is |to )?(?:only )?(?:be )?(?:appears?|show(?:s|n)?(?: up)?|visible|(?<hide>hidden)) ${WHEN} (?<test>.+)`,
  `(?!${ADD} )(?:(?<target>.+?) )??only (?:when|if) (?<test>.+)`,
);
const ALWAYS = shapes(
  'always show (?<target>.+)',
  'show (?<target>.+) always',
  `${REMOVE} the condition(?: (?:of|from|on) (?<target>.+))?`,
);

/** `show phone only when contact method is Phone`, `always show it`. */
export const readWhen: Reader = (clause, scene) => {
  const always = partsOf(clause, ALWAYS);
  if (always) return targets(always.target, scene, ANYTHING).flatMap((node) => whenEdits(node));

  const parts = partsOf(clause, SHAPES);
  if (!parts?.test) return undefined;
  const { test, hide, unless } = parts;
  const nodes = targets(parts.target, scene, ANYTHING);
  const sources = sourcesIn(scene, nodes);
  const when = readCondition(test, sources, Boolean(hide) !== Boolean(unless));
  const known =
    sources.length > 0
      ? `It can test one answer of ${quoted(sources.map(({ field }) => field.label))}.`
      : 'There is no other field to test.';
  if (!when) refuse(`The condition “${test}” was not understood. ${known}`);
  return nodes.flatMap((node) => whenEdits(node, when));
};

/** The fields that a condition on some nodes may read. The likeliest comes last: the one just spoken of, or else the nearest before them. */
export function sourcesIn({ view: { root }, earlier }: Scene, nodes: ViewNode[] = []): Source[] {
  const barred = new Set([...nodes, ...nodesOfType(root, 'Rows')].flatMap((node) => allNodes(node)));
  const order = allNodes(root);
  const at = nodes[0] ? order.indexOf(nodes[0]) : order.length;
  const isRecent = ({ id }: ViewNode) => Number(earlier.includes(id));
  const ranked = [...order.slice(at), ...order.slice(0, at)].sort((a, b) => isRecent(a) - isRecent(b));
  return ranked.flatMap((node) =>
    node.type === 'Field' && !barred.has(node)
      ? { path: formatPath(statePathOf(root, node.id) ?? []), field: node.props }
      : [],
  );
}

/** The nodes whose condition reads one of these. */
export function dependentsOf({ root }: View, nodes: ViewNode[]): ViewNode[] {
  const paths = new Set(nodes.map(({ id }) => formatPath(statePathOf(root, id) ?? [])));
  return allNodes(root).filter(({ when }) => when && paths.has(when.path));
}

function whenEdits({ id, when }: ViewNode, value?: Condition): Edit[] {
  return JSON.stringify(when) === JSON.stringify(value)
    ? []
    : [{ op: 'set', id, path: 'when', ...(value && { value }) }];
}
