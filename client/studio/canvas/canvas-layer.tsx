import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { listenToKeys } from '../commands/listen-to-keys.ts';
import { describeNode } from '../design/node-looks.ts';
import { useStudio } from '../state/studio.ts';
import { listenToClipboard } from './clipboard.ts';
import { DragMarks } from './drag/drag-marks.tsx';
import { listenToPointer } from './listen-to-pointer.ts';
import { SelectionFrame } from './selection-frame.tsx';
import { TextInPlace } from './text-in-place.tsx';
import { useCanvas, useSelectedNode } from './use-canvas.ts';
import { useStandIn } from './use-stand-in.ts';

interface Props {
  element: HTMLElement;
  onListening(listening: boolean): void;
}

/** All that editing adds on top of the real rendering. */
export function CanvasLayer({ element, onListening }: Props): ReactNode {
  const studio = useStudio();
  const typing = useCanvas((canvas) => canvas.typing);
  const { name, caption } = describeNode(useSelectedNode());
  const end = useRef<HTMLSpanElement>(null);
  useStandIn();

  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    listenToPointer(studio, element, signal);
    listenToKeys(studio, signal);
    listenToClipboard(studio, signal);

    // Tab goes on from past the view, whose controls are not for using now.
    const skipView = (event: KeyboardEvent) =>
      event.key === 'Tab' && !event.shiftKey && event.target === element && end.current?.focus();
    element.addEventListener('keydown', skipView, { signal });
    onListening(true);
    return () => {
      listening.abort();
      onListening(false);
    };
  }, [studio, element, onListening]);

  return (
    <>
      <SelectionFrame canvas={element} />
      {typing && <TextInPlace key={`${typing.id} ${typing.prop}`} canvas={element} typing={typing} />}
      <DragMarks />
      <span ref={end} tabIndex={-1} aria-live="polite" className="sr-only">
        {!typing && `${name} selected. ${caption}`}
      </span>
    </>
  );
}
