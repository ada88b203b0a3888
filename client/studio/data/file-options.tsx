import type { ReactNode } from 'react';
import type { ReadingReport, TableOptions } from '#shared/api/datasets.ts';
import { SelectField } from '#ui/select-field.tsx';

interface Props {
  options: TableOptions;
  report: ReadingReport;
  onChange(options: TableOptions): void;
}

const DETECTED = { value: '', label: 'Detect' };
const DELIMITERS = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar' };
const ENCODINGS = {
  'utf-8': 'UTF-8',
  'windows-1252': 'Western (1252)',
  'windows-1250': 'Central European (1250)',
  'windows-1251': 'Cyrillic (1251)',
  'windows-1253': 'Greek (1253)',
  'windows-1254': 'Turkish (1254)',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese (Shift JIS)',
  gbk: 'Chinese (GBK)',
  'euc-kr': 'Korean (EUC-KR)',
};
const HEADER_ROWS = 30;

/** The guesses about a whole file. Each may rename the columns, so what was set for those is let go. */
export function FileOptions({
  options: { columns: _columns, ...options },
  report,
  onChange,
}: Props): ReactNode {
  const { sheets = [], sheet = '', headerRow } = report;
  const choices = (labels: Record<string, string>) => [
    DETECTED,
    ...Object.entries(labels).map(([value, label]) => ({ value, label })),
  ];
  const rows = Array.from({ length: Math.max(HEADER_ROWS, headerRow ?? 0) + 1 }, (_, row) => ({
    value: String(row),
    label: row ? `Row ${row}` : 'None',
  }));

  return (
    <div className="flex flex-wrap gap-2 *:w-44 empty:hidden">
      {sheets.length > 1 && (
        <SelectField
          label="Sheet"
          value={sheet}
          options={sheets.map((name) => ({ value: name, label: name }))}
          onChange={(name) => onChange({ sheet: name })}
        />
      )}
      {headerRow !== undefined && (
        <SelectField
          label="Header"
          value={String(headerRow)}
          options={rows}
          onChange={(row) => onChange({ ...options, headerRow: Number(row) })}
        />
      )}
      {headerRow !== undefined && sheets.length === 0 && (
        <>
          <SelectField
            label="Separator"
            value={options.delimiter ?? ''}
            options={choices(DELIMITERS)}
            onChange={(mark) => onChange({ ...options, delimiter: mark || undefined })}
          />
          <SelectField
            label="Encoding"
            value={options.encoding ?? ''}
            options={choices(ENCODINGS)}
            onChange={(name) => onChange({ ...options, encoding: name || undefined })}
          />
        </>
      )}
    </div>
  );
}
