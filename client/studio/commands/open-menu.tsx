import type { ReactNode } from 'react';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { useStudioKeys } from './use-studio-keys.ts';

const Menus = lazyPart(async () => (await import('./menus.tsx')).Menus);

/** Whichever menu a shortcut has opened. */
export function OpenMenu(): ReactNode {
  const menu = useCanvas((canvas) => canvas.menu);
  const editing = useCanvas((canvas) => canvas.editing);
  useStudioKeys();

  // Loaded with the canvas, because what is typed straight after `/` must find the menu there.
  return (editing || menu) && <Menus open={menu} />;
}
