import { type ReactNode, useRef } from 'react';
import { Button, type ButtonProps } from '#ui/button.tsx';
import { useStudio } from '../state/studio.ts';
import { take } from './drop-target.tsx';

const TABLE_FILES = '.csv,.tsv,.tab,.txt,.json,.jsonl,.ndjson,.xlsx,.xlsm';

/** A button that picks a table's file. With `datasetId`, the file replaces that dataset's rows. */
export function FileButton({ datasetId, ...button }: ButtonProps & { datasetId?: string }): ReactNode {
  const studio = useStudio();
  const picker = useRef<HTMLInputElement>(null);

  return (
    <>
      <Button {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        hidden
        type="file"
        multiple={!datasetId}
        accept={TABLE_FILES}
        aria-label={datasetId ? 'File with new rows' : 'Data file'}
        onChange={({ target }) => {
          take(studio, [...(target.files ?? [])], datasetId);
          target.value = '';
        }}
      />
    </>
  );
}
