import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from '#ui/button.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { useReadOnly } from '../projects/editing-controls.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { connectEditor, type ShownMistake } from './connect-editor.ts';
import type { Extent } from './read-json-text.ts';

const EXTENTS = [
  { value: 'view', label: 'This view' },
  { value: 'project', label: 'Whole project' },
] as const;

/** The document as JSON. Valid text applies as it is typed; other text waits, with its mistakes marked. */
export function JsonPanel(): ReactNode {
  const studio = useStudio();
  const readOnly = useReadOnly();
  const [extent, setExtent] = useState<Extent>('view');
  const viewId = useEditor(({ shown }) => extent === 'view' && shown.view.id);
  const [mistakes, setMistakes] = useState<ShownMistake[]>([]);
  const parent = useRef<HTMLDivElement>(null);
  const connection = useRef<ReturnType<typeof connectEditor>>(undefined);

  // Each view gets a new editor, so that undo in the text cannot bring back another view.
  useEffect(() => {
    if (!parent.current) return;
    setMistakes([]);
    connection.current = connectEditor(studio, { parent: parent.current, extent, onMistakes: setMistakes });
    return connection.current.close;
  }, [studio, extent, viewId]);

  return (
    <>
      <div className="border-line border-b p-1.5">
        <Segmented label="JSON to show" value={extent} options={EXTENTS} onChange={setExtent} />
      </div>
      <div ref={parent} className="min-h-0 flex-1 max-md:h-80 max-md:flex-none" />
      <div className="flex items-start gap-2 border-line border-t px-3 py-2 text-xs">
        {mistakes.length === 0 ? (
          <p className="text-muted">
            {readOnly ? 'A saved version cannot be edited.' : 'Changes apply as you type.'}
          </p>
        ) : (
          <>
            <div role="alert" className="flex max-h-24 min-w-0 flex-1 flex-col overflow-y-auto">
              {mistakes.map(({ line, message, show }) => (
                <button
                  key={`${line} ${message}`}
                  type="button"
                  className="wrap-anywhere cursor-pointer py-1 text-left text-danger hover:underline"
                  onClick={show}
                >
                  {`Line ${line}: ${message}`}
                </button>
              ))}
            </div>
            <Button size="small" onClick={() => connection.current?.revert()}>
              Revert
            </Button>
          </>
        )}
      </div>
    </>
  );
}
