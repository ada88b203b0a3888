import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Edit } from '#shared/edits/edit.ts';
import { type Place, placeOf } from '#shared/edits/places.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { insertEdits } from '#shared/starters/insert.ts';
import { Button } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';
import { toast } from '#ui/toast.ts';
import { EditingControls } from '../projects/editing-controls.tsx';
import { useStudio } from '../state/studio.ts';
import type { BuilderProps } from './builder.ts';
import { NodeCard } from './node-card.tsx';
import type { NodeSummary } from './node-row.tsx';
import { problemAt } from './problem-at.ts';

export interface Addable {
  label: string;
  icon: LucideIcon;
  draft: DraftNode;
}

interface Props<T extends ViewNode> extends BuilderProps {
  /** Such as "field". */
  noun: string;
  nodes: T[];
  /** Where the first node goes. Later ones go after the last. */
  parent: string;
  /** Where new nodes go instead. */
  addAt?: Place;
  addable: Addable[];
  summarise(node: T): NodeSummary;
  children(node: T): ReactNode;
}

/** A builder's fields or widgets: add, open, reorder, duplicate and remove. */
export function NodeList<T extends ViewNode>({
  view,
  edit,
  noun,
  nodes,
  parent,
  addAt,
  addable,
  summarise,
  children,
}: Props<T>): ReactNode {
  const { editor } = useStudio();
  const [open, setOpen] = useState({ id: nodes[0]?.id, isNew: false });
  const parents = new Map(
    allNodes(view.root).flatMap(({ id, children = [] }) => children.map((child) => [child.id, id])),
  );

  function apply(...edits: Edit[]) {
    const refusal = edit(edits);
    if (refusal) toast.error(refusal);
  }

  function addAfter(before: T | undefined, draft: DraftNode, at?: Place) {
    const place = before ? placeOf(view.root, before.id) : { parent, index: -1 };
    const { project } = editor.getState().shown;
    const { id, edits } = insertEdits(project, view, draft, at ?? { ...place, index: place.index + 1 });
    apply(...edits);
    setOpen({ id, isNew: true });
  }

  // The list does not show groups or steps, so nothing leaves its own from here.
  function swapWith(node: T, other: T | undefined) {
    if (!other || parents.get(other.id) !== parents.get(node.id)) return undefined;
    return () => apply({ op: 'move', id: node.id, ...placeOf(view.root, other.id) });
  }

  return (
    <Section title={`${noun.charAt(0).toUpperCase()}${noun.slice(1)}s`}>
      <ol className="flex flex-col gap-1.5">
        {nodes.map((node, index) => (
          <NodeCard
            key={node.id}
            {...summarise(node)}
            problem={problemAt(view, node.id)}
            open={node.id === open.id}
            isNew={node.id === open.id && open.isNew}
            onToggle={() => setOpen({ id: node.id === open.id ? undefined : node.id, isNew: false })}
            onUp={swapWith(node, nodes[index - 1])}
            onDown={swapWith(node, nodes[index + 1])}
            onDuplicate={() => addAfter(node, node)}
            onRemove={() => apply({ op: 'remove', id: node.id })}
          >
            <EditingControls>{node.id === open.id && children(node)}</EditingControls>
          </NodeCard>
        ))}
      </ol>
      <div className="flex flex-wrap items-center gap-1.5 rounded-control border border-edge border-dashed p-2">
        <span className="w-full text-muted text-xs">{`Add a ${noun}`}</span>
        <EditingControls>
          {addable.map(({ label, icon, draft }) => (
            <Button
              key={label}
              size="small"
              icon={icon}
              aria-label={`Add ${label.toLowerCase()} ${noun}`}
              onClick={() => addAfter(nodes.at(-1), draft, addAt)}
            >
              {label}
            </Button>
          ))}
        </EditingControls>
      </div>
    </Section>
  );
}
