import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Doubt, TableOptions } from '#shared/api/datasets.ts';
import { tableOptions } from '#shared/api/datasets.ts';
import { quoted } from '#shared/chart/read-rows.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Notice } from '#ui/notice.tsx';
import { useStudio } from '../state/studio.ts';
import type { Review } from './data-store.ts';
import { FileOptions } from './file-options.tsx';
import { accept, lostColumns, reread } from './import-file.ts';
import { ImportStatus } from './import-status.tsx';
import { PreviewTable } from './preview-table.tsx';

/** A file's first rows as they were read, with every guess open to change. */
export function ReviewDialog({ review }: { review: Review }): ReactNode {
  const studio = useStudio();
  const isBusy = useStore(studio.data, ({ busy }) => busy !== undefined);
  const { length, columns, file } = review.stored;
  const { options = {}, report } = file ?? {};

  const change = (next: TableOptions) => reread(studio, review, next);
  function changeColumn(name: string, setting: object) {
    const others = options.columns?.filter((column) => column.name !== name) ?? [];
    const own = { ...options.columns?.find((column) => column.name === name), name, ...setting };
    change(tableOptions.parse({ ...options, columns: [...others, own] }));
  }

  function close() {
    studio.data.getState().busy?.cancel();
    studio.data.setState({ review: undefined, error: undefined });
  }

  const lost = lostColumns(studio, review);
  const size = `${length.toLocaleString()} rows and ${columns.length} columns`;
  return (
    <Dialog
      title={review.name}
      description={report ? `${size}, read as ${report.format}.` : `${size}.`}
      className="max-w-5xl"
      onClose={close}
    >
      {lost.length > 0 && (
        <Notice tone="warning" hint="Widgets that use them will show an error. Cancel keeps the old rows.">
          This file lacks columns that the dataset has: {quoted(lost)}.
        </Notice>
      )}
      {report?.doubts.map((doubt) => (
        <Question
          key={`${doubt.column} ${doubt.about}`}
          doubt={doubt}
          disabled={isBusy}
          onAnswer={(value) => changeColumn(doubt.column, { [doubt.about]: value })}
        />
      ))}
      {report && <FileOptions options={options} report={report} onChange={change} />}
      <PreviewTable stored={review.stored} disabled={isBusy} onChange={changeColumn} />
      {report && report.warnings.length > 0 && (
        <Notice tone="info">
          <ul tabIndex={0} className="max-h-24 overflow-y-auto">
            {report.warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </Notice>
      )}
      <div className="flex flex-wrap items-center justify-end gap-2">
        <div className="min-w-48 flex-1">
          <ImportStatus />
        </div>
        <Button variant="ghost" onClick={close}>
          Cancel
        </Button>
        <Button
          variant="primary"
          disabled={isBusy}
          onClick={() => (review.stored === review.previous ? close() : accept(studio, review))}
        >
          {review.datasetId ? 'Apply' : 'Make the dashboard'}
        </Button>
      </div>
    </Dialog>
  );
}

function Question({
  doubt,
  disabled,
  onAnswer,
}: {
  doubt: Doubt;
  disabled: boolean;
  onAnswer(value: string): void;
}): ReactNode {
  const assumed = doubt.choices.find(({ value }) => value === doubt.assumed);
  return (
    <Notice
      tone="warning"
      hint={assumed ? `Read as ${assumed.label} until you choose.` : 'It stays text until you choose.'}
    >
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
        {doubt.question}
        <div className="flex flex-wrap gap-1.5">
          {doubt.choices.map(({ value, label }) => (
            <Button key={value} size="small" disabled={disabled} onClick={() => onAnswer(value)}>
              {label}
            </Button>
          ))}
        </div>
      </div>
    </Notice>
  );
}
