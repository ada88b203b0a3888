import { LayoutDashboard, RefreshCw, Table2, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredDataset } from '#shared/api/datasets.ts';
import type { Dataset } from '#shared/project/schema.ts';
import { onDataset } from '#shared/starters/add-dataset.ts';
import { removeDatasetEdits } from '#shared/starters/change-dataset.ts';
import { Button } from '#ui/button.tsx';
import { Notice } from '#ui/notice.tsx';
import { TextField } from '#ui/text-field.tsx';
import { toast } from '#ui/toast.ts';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { requestJson } from '../backend/request.ts';
import { useFetched } from '../backend/use-fetched.ts';
import { useRequest } from '../backend/use-request.ts';
import { useStudio } from '../state/studio.ts';
import { ColumnList } from './column-list.tsx';
import { FileButton } from './file-button.tsx';

/** One dataset: how it was read, what can be done with it, and its columns. */
export function DatasetDetails({ dataset }: { dataset: Dataset }): ReactNode {
  const { editor, data } = useStudio();
  const { id, name, stored: place } = dataset;
  const fetched = useFetched<StoredDataset>(place && `/datasets/${place.key}`);
  const stored = fetched.data?.key === place?.key ? fetched.data : undefined;
  const adding = useRequest();
  const { editProject, addView } = editor.getState();
  const { doubts = [], warnings = [], sheets = [], sheet } = stored?.file?.report ?? {};

  async function addDashboard({ key, dashboard }: StoredDataset) {
    // Rows that came inside a project file have not been looked at yet.
    const draft =
      dashboard ?? (await requestJson<StoredDataset>(`/datasets/${key}/reread`, { body: {} })).dashboard;
    const refusal = draft && addView({ ...onDataset(draft, id), title: name });
    if (refusal) throw new Error(refusal);
  }

  function remove() {
    const refusal = editProject(removeDatasetEdits(editor.getState().history.present, id));
    toast(refusal ?? `Removed “${name}” and its widgets. Undo brings them back.`);
  }

  const notes = [
    ...doubts.map(({ question }) => question),
    ...(sheets.length > 1 ? [`This is the sheet “${sheet}”, one of ${sheets.length}.`] : []),
    ...warnings,
  ];
  return (
    <>
      <TextField
        label="Dataset name"
        hint={[`${(place?.length ?? 0).toLocaleString()} rows`, stored?.file?.report.format]
          .filter(Boolean)
          .join(' · ')}
        value={name}
        onChange={(value) => editProject([{ op: 'set', id, path: 'name', value }])}
      />
      <ErrorNotice error={adding.error ?? fetched.error} />
      {notes.length > 0 && (
        <Notice
          tone={doubts.length > 0 ? 'warning' : 'info'}
          hint={notes.length > 1 && `The preview lists ${notes.length - 1} more.`}
        >
          <span className="line-clamp-4">{notes[0]}</span>
        </Notice>
      )}
      <div className="grid grid-cols-2 gap-1.5">
        <Button
          icon={Table2}
          disabled={!stored}
          onClick={() =>
            stored &&
            data.setState({ review: { name, stored, datasetId: id, previous: stored }, error: undefined })
          }
        >
          Preview and types
        </Button>
        <Button
          icon={LayoutDashboard}
          disabled={!stored}
          busy={adding.busy}
          onClick={() => stored && adding.run(() => addDashboard(stored))}
        >
          New dashboard
        </Button>
        <FileButton icon={RefreshCw} datasetId={id}>
          Replace rows
        </FileButton>
        <Button icon={Trash2} onClick={remove}>
          Remove
        </Button>
      </div>
      <ColumnList dataset={dataset} firstRow={stored?.firstRows[0]} />
    </>
  );
}
