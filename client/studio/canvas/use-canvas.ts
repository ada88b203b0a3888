import { useStore } from 'zustand';
import type { ViewNode } from '#shared/project/schema.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { type Canvas, selectedNode } from './canvas-store.ts';

/** A part of the canvas's state, kept up to date. */
export function useCanvas<T>(select: (canvas: Canvas) => T): T {
  return useStore(useStudio().canvas, select);
}

/** The selected node, or else the root of the shown view. */
export function useSelectedNode(): ViewNode {
  const selected = useCanvas((canvas) => canvas.selected);
  return useEditor(({ shown }) => selectedNode(shown.view.root, selected));
}
