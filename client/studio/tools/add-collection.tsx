import { Database } from 'lucide-react';
import { type FormEvent, type ReactNode, useRef, useState } from 'react';
import { collectionEdits, collectionNameError } from '#shared/starters/add-collection.ts';
import { openerOf } from '#shared/starters/view-tools.ts';
import { Button } from '#ui/button.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextField } from '#ui/text-field.tsx';
import { toast } from '#ui/toast.ts';
import { useEditor } from '../state/studio.ts';

/** One step from a name to the tools that keep records under it. */
export function AddCollection(): ReactNode {
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);

  function close() {
    setOpen(false);
    opener.current?.focus();
  }

  return (
    <>
      <Button ref={opener} icon={Database} aria-expanded={open} onClick={() => setOpen(!open)}>
        Add a collection
      </Button>
      {open && <CollectionForm onDone={close} />}
    </>
  );
}

function CollectionForm({ onDone }: { onDone(): void }): ReactNode {
  const { project, view } = useEditor((editor) => editor.shown);
  const edit = useEditor((editor) => editor.edit);
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const [chosen, setChosen] = useState<boolean>();

  const source = openerOf(project, view.id)?.source;
  const hasData = source !== undefined && (source.type !== 'examples' || source.examples.length > 0);
  const opensView = chosen ?? !hasData;
  const name = text.trim().toLowerCase().replace(/\s+/g, '_');

  function add(): string | undefined {
    const edits = collectionEdits(project, name, opensView ? view.id : undefined);
    return edits.length > 0 ? edit(edits) : `The collection ${name} already has its tools`;
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    const refusal = collectionNameError(name) ?? add();
    if (refusal) return setError(refusal);
    toast.success(`Added the collection ${name}`);
    onDone();
  }

  return (
    <form
      aria-label="New collection"
      className="flex flex-col gap-3 rounded-control border border-edge bg-surface p-2.5 shadow-xs"
      onSubmit={submit}
      onKeyDown={({ key }) => key === 'Escape' && onDone()}
    >
      <TextField
        mono
        autoFocus
        label="Collection name"
        placeholder="tasks"
        hint={`Adds add_${name || 'tasks'}, and tools that list, update and delete.`}
        value={text}
        error={error}
        onChange={(typed) => {
          setText(typed);
          setError(undefined);
        }}
      />
      <div className="wrap-anywhere">
        <Switch label={`Open "${view.title}" with its list`} checked={opensView} onChange={setChosen} />
        <p className="mt-1 text-faint text-xs">
          {hasData
            ? 'The view can then bind {{data.records}}, in place of the data that it opens with now.'
            : 'The view can then bind {{data.records}}.'}
        </p>
      </div>
      <div className="flex justify-end gap-1.5">
        <Button variant="ghost" onClick={onDone}>
          Cancel
        </Button>
        <Button type="submit" variant="primary">
          Add
        </Button>
      </div>
    </form>
  );
}
