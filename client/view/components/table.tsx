import '../parts/input.css';
import './table.css';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { toText } from '#shared/json.ts';
import { TABLE_PAGE_SIZE, widgetData } from '#shared/query/widget-data.ts';
import { numberFormat } from '#shared/text/number-format.ts';
import { Notice } from '../parts/notice.tsx';
import { Widget } from '../parts/widget.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';
import { DownloadButton } from '../table/download-button.tsx';
import { GridOfRows } from '../table/grid-of-rows.tsx';
import type { Asked } from '../table/rows-in.ts';
import { type ShownColumn, shownColumns } from '../table/shown-columns.ts';
import { useTableRows } from '../table/use-table-rows.ts';

const MOST_REPORTED = 3000;

/** Rows to sort, search, page through and download, with buttons for each. */
export function Table({ node, props }: NodeProps<'Table'>): ReactNode {
  const { scope, locale, timeZone, host } = useRuntime();
  const { sort, descending, pageSize = TABLE_PAGE_SIZE } = node.props;
  const [chosen, setChosen] = useState<Asked>();
  const asked = useMemo(() => ({ sort, descending, ...chosen }), [sort, descending, chosen]);

  // A page may be cut short to fit, so going back needs the places where the earlier ones began.
  const filters = toText(getAt(widgetData(node, scope), ['query']));
  const question = toText([asked, filters, pageSize]);
  const [turned, setTurned] = useState({ question, starts: [0] });
  const starts = turned.question === question ? turned.starts : [0];
  const offset = starts.at(-1) ?? 0;
  const turnTo = (next: number[]) => setTurned({ question, starts: next });

  const { page, error, readFrom } = useTableRows({ node, props }, asked, offset, pageSize);
  const { rows = [], total = 0 } = page ?? {};
  const columns = page ? shownColumns(page, node.props.columns, locale, timeZone) : [];
  const title = toText(props.title);
  const count = numberFormat(locale, {});
  const place =
    total > rows.length
      ? `${count(offset + 1)}–${count(offset + rows.length)} of ${count(total)}`
      : `${count(total)} row${total === 1 ? '' : 's'}`;

  // Deleting the last row of a page leaves nothing at its start.
  useEffect(
    () => void (page && offset > 0 && offset >= total && turnTo(starts.slice(0, -1))),
    [offset, total],
  );

  const shown = toText(rows);
  useEffect(() => {
    if (!chosen && offset === 0) return;
    const report = `The user is looking at ${place} in the table "${title}", with ${toText(asked)} ${filters}: ${shown}`;
    host.updateContext?.(report.slice(0, MOST_REPORTED)).catch(() => {});
  }, [shown]);

  function sortBy({ name, isNumber }: ShownColumn) {
    setChosen({ ...chosen, sort: name, descending: asked.sort === name ? !asked.descending : isNumber });
  }

  return (
    <Widget node={node} title={title} className="mv-table">
      {props.search && (
        <input
          type="search"
          className="mv-input"
          aria-label={`Search ${title || 'the table'}`}
          placeholder="Search"
          value={chosen?.search ?? ''}
          onChange={({ target }) => setChosen({ ...chosen, search: target.value })}
        />
      )}
      {error && <Notice tone="danger">{error}</Notice>}
      {rows.length > 0 ? (
        <GridOfRows {...{ title, columns, rows, asked }} actions={node.children} onSort={sortBy} />
      ) : (
        !error && (
          <p className="mv-no-rows mv-muted">
            {page ? (chosen?.search || node.props.dataset ? 'No row matches.' : 'No rows yet.') : 'Loading…'}
          </p>
        )
      )}
      {total > 0 && (
        <div className="mv-row">
          <span className="mv-muted" role="status">
            {place}
          </span>
          {props.download && <DownloadButton {...{ title, columns, readFrom }} />}
          {total > rows.length && (
            <div className="mv-row">
              <PageButton label="Previous" isOff={offset === 0} onPress={() => turnTo(starts.slice(0, -1))} />
              <PageButton
                label="Next"
                isOff={offset + rows.length >= total}
                onPress={() => turnTo([...starts, offset + rows.length])}
              />
            </div>
          )}
        </div>
      )}
    </Widget>
  );
}

/** Not `disabled`, which would drop the focus on reaching the last page. */
function PageButton({
  label,
  isOff,
  onPress,
}: {
  label: string;
  isOff: boolean;
  onPress(): void;
}): ReactNode {
  return (
    <button
      type="button"
      className="mv-button mv-small"
      aria-disabled={isOff}
      onClick={() => isOff || onPress()}
    >
      {label}
    </button>
  );
}
