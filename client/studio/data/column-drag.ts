import type { Dataset } from '#shared/project/schema.ts';
import { trailTo } from '#shared/project/tree.ts';
import { type Binding, bindingsOf } from '#shared/starters/bind-column.ts';
import type { Box, Point } from '../canvas/drag/drop.ts';
import { followPointer } from '../canvas/drag/follow-pointer.ts';
import { nodeIdAt } from '../canvas/elements.ts';
import type { Studio } from '../state/studio.ts';

/** A column on its way to a widget. */
export interface ColumnDrag {
  name: string;
  pointer: Point;
  /** The widget under the pointer, cut into one strip for each way to bind the column to it. */
  target?: { box: Box; bindings: Binding[]; chosen: number };
}

interface Handlers {
  onMove(drag: ColumnDrag | undefined): void;
  onDrop(binding: Binding): void;
}

/** Follows a press on a column, which binds it if it ends on a widget of the React preview. */
export function dragColumn(
  studio: Studio,
  press: PointerEvent,
  dataset: Dataset,
  column: Dataset['columns'][number],
  { onMove, onDrop }: Handlers,
): void {
  function targetAt(pointer: Point): ColumnDrag['target'] {
    const under = document.elementFromPoint(pointer.x, pointer.y);
    const { root } = studio.editor.getState().shown.view;
    const trail = under?.closest('.mv') ? (trailTo(root, nodeIdAt(under) ?? '') ?? []) : [];

    for (const node of trail.toReversed()) {
      const bindings = bindingsOf(node, dataset, column);
      const box = under?.closest(`[data-node="${node.id}"]`)?.getBoundingClientRect();
      if (!box || bindings.length === 0) continue;
      const strip = Math.floor(((pointer.x - box.left) / box.width) * bindings.length);
      return { box, bindings, chosen: Math.min(Math.max(strip, 0), bindings.length - 1) };
    }
    return undefined;
  }

  followPointer(press, {
    move: (pointer) => onMove({ name: column.name, pointer, target: targetAt(pointer) }),
    end(pointer) {
      onMove(undefined);
      const target = pointer && targetAt(pointer);
      const binding = target?.bindings[target.chosen];
      if (binding) onDrop(binding);
    },
  });
}
