import { getAt } from '../bindings/path.ts';
import { toText } from '../json.ts';
import { allNodes } from '../project/tree.ts';
import type { DraftNode } from '../starters/draft.ts';
import { jsonField } from './field-of-shapes.ts';

/** Up to this many inputs all show. Of more, the required ones do, or else the first few. */
const MOST_UNFOLDED = 8;
const FEWEST_SHOWN = 4;

/** The input of a property. A checkbox cannot say that it is required, since it may stay off. */
export interface PropertyInput {
  node: DraftNode;
  required?: boolean;
}

/** Required inputs first, and the rest folded away if there are many. */
export function arrange(inputs: PropertyInput[]): DraftNode[] {
  const required = inputs.filter((input) => input.required);
  const nodes = [...required, ...inputs.filter((input) => !input.required)].map(({ node }) => node);
  const shown = Math.max(required.length, FEWEST_SHOWN);
  const folded = nodes.slice(shown);
  if (nodes.length <= MOST_UNFOLDED || folded.length < 2) return nodes;
  return [
    ...nodes.slice(0, shown),
    { type: 'More', props: { label: `${folded.length} more options` }, children: folded },
  ];
}

/**
 * Inputs of one name in different variants share what was entered. So they cannot start differently,
 * and if one is a field and another a group or rows, only JSON can stand for both.
 */
export function reconcileTwins(nodes: DraftNode[]): DraftNode[] {
  const inputs = nodes.flatMap((node) => (node.type === 'More' ? (node.children ?? []) : node));

  function reconcile(node: DraftNode): DraftNode {
    if (node.type === 'More') return { ...node, children: node.children?.map(reconcile) };
    if (node.type !== 'Field' && node.type !== 'Group' && node.type !== 'Rows') return node;
    const twins = inputs.filter(({ props }) => getAt(props, ['name']) === node.props.name);
    const differ = (trait: (twin: DraftNode) => unknown) =>
      new Set(twins.map((twin) => toText(trait(twin)))).size > 1;

    if (node.type !== 'Field' && differ(structureOf)) {
      const { name, label = name, help, details, nullable } = node.props;
      const required = node.type === 'Group' ? node.props.required : !node.props.optional;
      return {
        type: 'Field',
        when: node.when,
        props: jsonField({ name, label, help, details, nullable, required }, []),
      };
    }
    if (node.type !== 'Field' || !differ(startOf)) return node;
    // A box would start its twins as false.
    const asks = node.props.input === 'checkbox' && YES_OR_NO;
    return { ...node, props: { ...node.props, ...asks, default: undefined } };
  }
  return nodes.map(reconcile);
}

const YES_OR_NO = {
  input: 'radio' as const,
  json: 'any' as const,
  required: true,
  options: [
    { value: 'true', label: 'Yes' },
    { value: 'false', label: 'No' },
  ],
};

/** The groups and rows in an input, which decide how what was entered is kept. */
function structureOf(node: DraftNode): unknown {
  const parts = allNodes(node).filter(({ type }) => type === 'Group' || type === 'Rows');
  return parts.map(({ type, props }) => [type, getAt(props, ['name'])]);
}

function startOf({ props }: DraftNode): unknown {
  return getAt(props, ['default']) ?? (getAt(props, ['input']) === 'checkbox' ? false : undefined);
}
