import type { DraftNode } from '../../starters/draft.ts';
import type { Remarks } from '../remarks.ts';
import type { FormPart } from './field-nodes.ts';
import { evenParts } from './read-steps.ts';

/** How a description wants its fields laid out. */
export interface Layout {
  columns?: number;
  /** The titles of steps that say which fields they hold. */
  titles?: string[];
  /** How many steps to share the fields among otherwise. Zero leaves the number open. */
  steps?: number;
}

const FIELDS_PER_STEP = 4;

/** The children of a form: its fields, in any steps and columns. */
export function layOut(parts: FormPart[], { columns, titles, steps }: Layout, remarks: Remarks): DraftNode[] {
  const nodes = parts.map(({ node }) => node);
  if (!titles && steps === undefined) return inColumns(nodes, columns);

  const pages = titles
    ? titles.map((_, at) => parts.filter(({ step = 0 }) => step === at).map(({ node }) => node))
    : evenParts(nodes, Math.min(nodes.length, steps || usualSteps(nodes.length)));
  if (!titles)
    remarks.notes.push(
      'The fields are shared evenly among the steps. To choose, write “step 1: name, email; step 2: …”.',
    );

  const children = pages.flatMap((page, at): DraftNode[] =>
    page.length > 0
      ? [
          {
            type: 'Step',
            props: { title: titles?.[at] ?? `Step ${at + 1}` },
            children: inColumns(page, columns),
          },
        ]
      : [],
  );
  return children.length > 1 ? [{ type: 'Steps', props: {}, children }] : inColumns(nodes, columns);
}

/** How many steps suit this many fields. */
export function usualSteps(fields: number): number {
  return Math.max(2, Math.ceil(fields / FIELDS_PER_STEP));
}

/** The runs of neighbours that can share a row. A long answer or a table keeps the whole width. */
export function narrowRuns<T extends DraftNode>(nodes: T[]): T[][] {
  const runs: T[][] = [[]];
  for (const node of nodes) {
    const isNarrow =
      node.type === 'Field'
        ? node.props.input !== 'textarea'
        : /^(?:Metric|Chart|List|Card|Progress)$/.test(node.type);
    if (isNarrow) runs.at(-1)?.push(node);
    else runs.push([]);
  }
  return runs.filter(({ length }) => length > 1);
}

function inColumns(nodes: DraftNode[], columns = 1): DraftNode[] {
  const runs = columns > 1 ? narrowRuns(nodes) : [];
  return nodes.flatMap((node): DraftNode[] => {
    const run = runs.find((each) => each.includes(node));
    if (!run) return [node];
    return run[0] === node ? [{ type: 'Grid', props: { columns }, children: run }] : [];
  });
}
