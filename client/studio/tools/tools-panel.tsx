import { type ReactNode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { toast } from '#ui/toast.ts';
import { useCanvas } from '../canvas/use-canvas.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { type AddEntry, EntryEditor } from './entry-editor.tsx';
import { Overview } from './overview.tsx';
import { PreviewedNote } from './previewed-note.tsx';

/** The server's tools, resources and prompts: a list, and the editor of the one that is open. */
export function ToolsPanel(): ReactNode {
  const project = useEditor(({ shown }) => shown.project);
  const edit = useEditor((editor) => editor.edit);
  const [openId, setOpenId] = useState<string>();
  const panel = useRef<HTMLDivElement>(null);

  const { canvas } = useStudio();
  const wanted = useCanvas((state) => state.wantedTool);
  useEffect(() => {
    if (!wanted) return;
    setOpenId(wanted);
    canvas.setState({ wantedTool: undefined });
  }, [wanted, canvas]);

  const entries = [...project.tools, ...project.resources, ...project.prompts];
  const open = entries.find(({ id }) => id === openId);
  // Ids are used again, so one that was undone must not open whatever takes it next.
  if (openId && !open) setOpenId(undefined);

  /** The control that was pressed goes with its page, so the focus needs a new place. */
  function show(id: string | undefined, selector: string) {
    flushSync(() => setOpenId(id));
    const target =
      panel.current?.querySelector<HTMLElement>(selector) ?? panel.current?.querySelector('button');
    target?.focus();
    if (target instanceof HTMLInputElement) target.select();
  }

  const add: AddEntry = (parent, value) => {
    const refusal = edit([{ op: 'add', parent, value }]);
    if (refusal) toast.error(refusal);
    else show(value.id, 'input');
  };

  function remove(id: string) {
    const refusal = edit([{ op: 'remove', id }]);
    if (refusal) toast.error(refusal);
    else show(undefined, 'button');
  }

  return (
    <div ref={panel} className="flex min-h-0 flex-1 flex-col">
      {open ? (
        <EntryEditor
          key={open.id}
          project={project}
          id={open.id}
          onAdd={add}
          onBack={() => show(undefined, `[data-entry="${open.id}"]`)}
          onRemove={() => remove(open.id)}
        />
      ) : (
        <Overview project={project} onOpen={(id) => show(id, 'button')} onAdd={add} />
      )}
      <PreviewedNote />
    </div>
  );
}
