import { EyeOff, GripVertical, TriangleAlert } from 'lucide-react';
import { memo, type PointerEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { viewProblems } from '#shared/project/problems.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { INDENT } from '../canvas/drag/outline-drop.ts';
import { startDrag } from '../canvas/drag/start-drag.ts';
import { selection } from '../canvas/node-verbs.ts';
import { useSelectedNode } from '../canvas/use-canvas.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { describeNode } from './node-looks.ts';

/** The view as a tree. Its keys are the canvas's own. */
export function Outline(): ReactNode {
  const view = useEditor(({ shown }) => shown.view);
  const selected = useSelectedNode().id;
  const problems = useMemo(() => new Map(viewProblems(view).map(({ id, message }) => [id, message])), [view]);
  const tree = useRef<HTMLDivElement>(null);
  const rows = flatten(view.root, 0);

  // A row that is moved or removed loses the focus, which belongs with the selection.
  const hadFocus = tree.current?.contains(document.activeElement);
  const position = rows.findIndex(({ node }) => node.id === selected);
  useEffect(() => {
    const row = tree.current?.querySelector<HTMLElement>('[aria-selected=true]');
    if (hadFocus) row?.focus({ preventScroll: true });
    if (hadFocus || matchMedia('(min-width: 48rem)').matches) row?.scrollIntoView({ block: 'nearest' });
  }, [selected, position]);

  return (
    <div
      ref={tree}
      role="tree"
      aria-label="Outline"
      data-drag-scroll
      className="min-h-0 flex-1 overflow-y-auto px-1.5 pb-1.5 max-md:max-h-44"
    >
      {rows.map(({ node, depth }) => (
        <Row
          key={node.id}
          node={node}
          title={depth === 0 ? view.title : undefined}
          depth={depth}
          problem={problems.get(node.id)}
          selected={node.id === selected}
        />
      ))}
    </div>
  );
}

interface RowProps {
  node: ViewNode;
  /** The view's, which captions its root. */
  title?: string;
  depth: number;
  problem?: string;
  selected: boolean;
}

const Row = memo(({ node, title, depth, problem, selected }: RowProps) => {
  const { id } = node;
  const { icon: Icon, name, caption } = describeNode(node);
  const studio = useStudio();
  const select = () => studio.canvas.setState({ selected: id, editing: true });

  function press({ nativeEvent, pointerType, target }: PointerEvent) {
    select();
    const byGrip = target instanceof Element && target.closest('[data-grip]');
    if (depth > 0 && (pointerType !== 'touch' || byGrip))
      startDrag(studio, nativeEvent, { moving: selection(studio).node });
  }

  return (
    <div
      role="treeitem"
      aria-level={depth + 1}
      aria-selected={selected}
      tabIndex={selected ? 0 : -1}
      data-row={id}
      onPointerDown={press}
      onFocus={select}
      className="group flex h-7 [content-visibility:auto] cursor-default select-none items-center gap-1.5 rounded-inner pr-1 -outline-offset-2 hover:bg-hover aria-selected:bg-accent/12"
      style={{ paddingLeft: 8 + depth * INDENT }}
    >
      <Icon aria-hidden className="size-3.5 shrink-0 text-muted group-aria-selected:text-accent-ink" />
      <span className="shrink-0 font-medium">{name}</span>
      <span className="min-w-0 flex-1 truncate text-muted">{title ?? caption}</span>
      {node.when && (
        <EyeOff role="img" aria-label="Has a condition" className="size-3.5 shrink-0 text-faint" />
      )}
      {problem && <TriangleAlert role="img" aria-label={problem} className="size-3.5 shrink-0 text-danger" />}
      {depth > 0 && (
        <GripVertical
          aria-hidden
          data-grip
          className="size-4 shrink-0 cursor-grab touch-none text-faint opacity-0 group-hover:opacity-100 group-aria-selected:opacity-100"
        />
      )}
    </div>
  );
});

function flatten(node: ViewNode, depth: number): { node: ViewNode; depth: number }[] {
  return [{ node, depth }, ...(node.children ?? []).flatMap((child) => flatten(child, depth + 1))];
}
