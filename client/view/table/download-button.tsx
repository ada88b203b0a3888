import { type ReactNode, useRef, useState } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { messageOf } from '#shared/error-message.ts';
import { toCsv } from '#shared/text/csv.ts';
import { slug } from '#shared/text/names.ts';
import { download } from '../runtime/ask-host.ts';
import { useRuntime } from '../runtime/context.ts';
import type { ShownColumn } from './shown-columns.ts';
import type { TableRows } from './use-table-rows.ts';

interface Props extends Pick<TableRows, 'readFrom'> {
  title: string;
  columns: ShownColumn[];
}

/** Gathers every row that matches, a page at a time, into one file. A second press stops it. */
export function DownloadButton({ title, columns, readFrom }: Props): ReactNode {
  const runtime = useRuntime();
  const { toast } = runtime;
  const [percent, setPercent] = useState<number>();
  const turn = useRef(0);

  async function gather(own: number) {
    const lines: unknown[][] = [];
    for (let total = 1; lines.length < total; ) {
      setPercent(Math.floor((100 * lines.length) / total));
      const page = await readFrom(lines.length);
      if (turn.current !== own) return;
      for (const row of page.rows) lines.push(columns.map(({ name }) => getAt(row, [name])));
      total = page.rows.length > 0 ? page.total : 0;
    }
    const text = toCsv([columns.map(({ name }) => name), ...lines]);
    await download(runtime, { name: `${slug(title, 'table')}.csv`, mimeType: 'text/csv', text });
  }

  async function press() {
    const own = ++turn.current;
    if (percent === undefined) await gather(own).catch((error) => toast(messageOf(error), 'danger'));
    if (turn.current === own) setPercent(undefined);
  }

  return (
    <button type="button" className="mv-button mv-small" aria-busy={percent !== undefined} onClick={press}>
      {percent === undefined ? 'Download CSV' : `Stop (${percent}%)`}
    </button>
  );
}
