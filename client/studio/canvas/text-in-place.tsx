import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { captionEdits } from '#shared/edits/prop-edits.ts';
import { toText } from '#shared/json.ts';
import { toast } from '#ui/toast.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { type Canvas, selectedNode } from './canvas-store.ts';
import { useBox } from './use-box.ts';

const PADDING = 3;

interface Props {
  canvas: HTMLElement;
  typing: NonNullable<Canvas['typing']>;
}

/** A box over a text of the view, in its font, that edits it as it was written: bindings and all. */
export function TextInPlace({ canvas, typing: { id, prop, element } }: Props): ReactNode {
  const studio = useStudio();
  const view = useEditor(({ shown }) => shown.view);
  const node = selectedNode(view.root, id);
  const isViewTitle = node === view.root && prop === 'title';
  const value = isViewTitle ? view.title : toText(getAt(node.props, [prop]));

  const input = useRef<HTMLTextAreaElement>(null);
  const [original] = useState(value);
  const [font] = useState(() => fontOf(element));
  // An emptied text may leave the view, and the box must not go with it.
  const last = useRef<ReturnType<typeof useBox>>(undefined);
  const box =
    useBox(
      canvas,
      useCallback(() => (element.isConnected ? element : null), [element]),
    ) ?? last.current;
  last.current = box;

  const isPlaced = Boolean(box);
  useEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, [isPlaced]);

  function type(text: string) {
    const edits = isViewTitle
      ? [{ op: 'set' as const, id: view.id, path: 'title', value: text }]
      : captionEdits(view, node, prop, text);
    const refusal = studio.editor.getState().edit(edits);
    if (refusal) toast.error(refusal, { id: 'in-place' });
  }

  function onKeyDown(event: KeyboardEvent) {
    const finishes = event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing;
    if (!finishes && event.key !== 'Escape' && event.key !== 'Tab') return;
    event.preventDefault();
    if (event.key === 'Escape' && value !== original) type(original);
    canvas.focus({ preventScroll: true });
  }

  if (!box) return null;
  const left = box.left - PADDING;
  return (
    <textarea
      ref={input}
      aria-label="Text in place"
      rows={1}
      className="field-sizing-content absolute z-20 resize-none rounded-sm bg-surface text-ink shadow-md outline-2 outline-accent outline-offset-0"
      style={{
        ...font,
        left,
        top: box.top - PADDING,
        padding: PADDING,
        minWidth: Math.max(box.width, 80) + 2 * PADDING,
        maxWidth: Math.max(canvas.clientWidth - left - 8, 80),
        minHeight: box.height + 2 * PADDING,
      }}
      value={value}
      onChange={(event) => type(event.target.value)}
      onKeyDown={onKeyDown}
      onBlur={() => studio.canvas.setState({ typing: undefined })}
    />
  );
}

function fontOf(element: HTMLElement) {
  const { fontFamily, fontSize, fontWeight, lineHeight, letterSpacing } = getComputedStyle(element);
  return { fontFamily, fontSize, fontWeight, lineHeight, letterSpacing };
}
