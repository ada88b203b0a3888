import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { type ReactNode, useEffect, useRef } from 'react';
import { jsonLook } from '../json/json-look.ts';

/** A script's code, kept in step with the project both ways. */
export function ScriptEditor({ code, onChange }: { code: string; onChange(code: string): void }): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef({ code, onChange });
  latest.current = { code, onChange };

  useEffect(() => {
    const report = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged && state.doc.toString() !== latest.current.code)
        latest.current.onChange(state.doc.toString());
    });
    view.current = new EditorView({
      parent: parent.current ?? undefined,
      doc: latest.current.code,
      extensions: [
        [
          lineNumbers(),
          history(),
          bracketMatching(),
          indentOnInput(),
          keymap.of([...defaultKeymap, ...historyKeymap]),
        ],
        [
          javascript(),
          jsonLook,
          EditorView.lineWrapping,
          EditorView.contentAttributes.of({ 'aria-label': 'Script' }),
          report,
        ],
      ],
    });
    return () => view.current?.destroy();
  }, []);

  useEffect(() => {
    const shown = view.current?.state.doc;
    if (shown && shown.toString() !== code)
      view.current?.dispatch({ changes: { from: 0, to: shown.length, insert: code } });
  }, [code]);

  return (
    <div
      ref={parent}
      data-own-undo
      className="h-56 resize-y overflow-hidden rounded-control border border-edge focus-within:border-accent"
    />
  );
}
