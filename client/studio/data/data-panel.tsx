import { ClipboardPaste, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '#ui/button.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { DatasetDetails } from './dataset-details.tsx';
import { take } from './drop-target.tsx';
import { FileButton } from './file-button.tsx';
import { ImportStatus } from './import-status.tsx';
import { ReviewDialog } from './review-dialog.tsx';
import { sampleFile } from './sample-file.ts';

/** The project's datasets, and the ways to add one. */
export function DataPanel(): ReactNode {
  const studio = useStudio();
  const { chosen, review } = useStore(studio.data);
  const datasets = useEditor(({ history }) => history.present.datasets);
  const dataset = datasets.find(({ id }) => id === chosen) ?? datasets[0];
  const [pasted, setPasted] = useState<string>();

  async function importPasted(text: string) {
    await take(studio, [new File([text], 'Pasted data')]);
    if (!studio.data.getState().error) setPasted(undefined);
  }

  return (
    <PanelBody>
      <div className="flex flex-col items-center gap-2.5 rounded-control border border-edge border-dashed p-3 text-center">
        {dataset && <p className="text-muted text-xs">Drop another file to add its data.</p>}
        {!dataset && (
          <div className="pt-4">
            <h2 className="font-semibold text-sm">Drop a file, get a dashboard</h2>
            <p className="text-muted text-xs">CSV, TSV, Excel, JSON or JSON Lines, up to 50 MB.</p>
          </div>
        )}
        <div className="flex flex-wrap justify-center gap-1.5">
          <FileButton variant={dataset ? 'outline' : 'primary'} icon={Upload}>
            Choose a file
          </FileButton>
          <Button
            icon={ClipboardPaste}
            aria-expanded={pasted !== undefined}
            onClick={() => setPasted(pasted === undefined ? '' : undefined)}
          >
            Paste cells
          </Button>
        </div>
        {!dataset && (
          <Button variant="ghost" size="small" className="mb-2" onClick={() => take(studio, [sampleFile()])}>
            Try it with made-up orders
          </Button>
        )}
      </div>

      {pasted !== undefined && (
        <div className="flex flex-col gap-2">
          <TextArea
            autoFocus
            mono
            data-own-undo
            label="Cells, CSV or JSON"
            rows={5}
            value={pasted}
            onChange={setPasted}
          />
          <Button variant="primary" disabled={!pasted.trim()} onClick={() => importPasted(pasted)}>
            Import
          </Button>
        </div>
      )}
      {review ? <ReviewDialog review={review} /> : <ImportStatus />}

      {dataset && datasets.length > 1 && (
        <SelectField
          label="Dataset"
          value={dataset.id}
          options={datasets.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(id) => studio.data.setState({ chosen: id })}
        />
      )}
      {dataset && <DatasetDetails key={dataset.id} dataset={dataset} />}
    </PanelBody>
  );
}
