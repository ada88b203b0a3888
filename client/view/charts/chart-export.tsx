import type { ReactNode } from 'react';
import type { ChartData } from '#shared/chart/chart-data.ts';
import { chartTable } from '#shared/chart/chart-table.ts';
import { toCsv } from '#shared/text/csv.ts';
import { slug } from '#shared/text/names.ts';
import { download } from '../runtime/ask-host.ts';
import { useRuntime } from '../runtime/context.ts';
import type { Figure } from './scene.ts';
import { standaloneSvg } from './standalone-svg.ts';

export interface ChartExportProps {
  data: ChartData;
  figures: Figure[];
  names: Parameters<typeof chartTable>[1];
  title: string;
  description: string;
}

/** Saves a chart's values as CSV, or its picture as SVG. */
export function ChartExport({ data, names, ...subject }: ChartExportProps): ReactNode {
  const runtime = useRuntime();
  const { components } = runtime;

  function save(format: string, element: Element) {
    const name = `${slug(subject.title, 'chart')}.${format.toLowerCase()}`;
    if (format === 'SVG') {
      const text = standaloneSvg({ ...subject, notes: data.notes, element }, components);
      return download(runtime, { name, mimeType: 'image/svg+xml', text });
    }
    const rows = chartTable(data.panels, names, (value) => (value === false ? null : value));
    return download(runtime, { name, mimeType: 'text/csv', text: toCsv(rows) });
  }

  return (
    <div className="mv-row mv-muted">
      Export
      {['CSV', 'SVG'].map((format) => (
        <button
          key={format}
          type="button"
          className="mv-button mv-small"
          aria-label={`Export ${format}`}
          onClick={({ currentTarget }) => save(format, currentTarget)}
        >
          {format}
        </button>
      ))}
    </div>
  );
}
