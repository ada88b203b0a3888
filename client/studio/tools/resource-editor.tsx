import { type ReactNode, useId } from 'react';
import type { Edit } from '#shared/edits/edit.ts';
import type { Project, Resource } from '#shared/project/schema.ts';
import { readersOf } from '#shared/tools/tool-use.ts';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor } from '../state/studio.ts';
import { useSet } from './use-set.ts';

const MIME_TYPES = ['text/plain', 'text/markdown', 'text/csv', 'application/json'];

/** A fixed text that clients can read by its URI. */
export function ResourceEditor({ project, resource }: { project: Project; resource: Resource }): ReactNode {
  const edit = useEditor((editor) => editor.edit);
  const set = useSet(resource.id);
  const listId = useId();

  function changeUri(value: string) {
    const readers = project.views.flatMap((view) => readersOf(view, resource));
    const following = readers.map(({ id }): Edit => ({ op: 'set', id, path: 'props.uri', value }));
    return edit([{ op: 'set', id: resource.id, path: 'uri', value }, ...following]);
  }

  return (
    <PanelBody edits>
      <TextField label="Name" value={resource.name} onChange={(text) => set('name', text)} />
      <TextField mono label="URI" value={resource.uri} onChange={changeUri} />
      <TextField
        mono
        label="MIME type"
        placeholder="text/plain"
        list={listId}
        value={resource.mimeType ?? ''}
        onChange={(text) => set('mimeType', text || undefined)}
      />
      <datalist id={listId}>
        {MIME_TYPES.map((type) => (
          <option key={type} value={type} />
        ))}
      </datalist>
      <TextArea
        label="Description"
        rows={2}
        value={resource.description ?? ''}
        onChange={(text) => set('description', text || undefined)}
      />
      <TextArea mono label="Text" rows={8} value={resource.text} onChange={(text) => set('text', text)} />
    </PanelBody>
  );
}
