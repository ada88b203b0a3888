import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import { allRows, recordsOf, tableOfRecords } from '#shared/query/data-table.ts';
import { widgetData } from '#shared/query/widget-data.ts';
import { Widget } from '../parts/widget.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** Rows under their columns' names. */
export function Table({ node, props }: NodeProps<'Table'>): ReactNode {
  const { scope } = useRuntime();
  const typed = tableOfRecords(Array.isArray(props.rows) ? props.rows : []);
  const page = props.dataset ? widgetData(node, scope) : { ...typed, rows: recordsOf(typed, allRows(typed)) };

  return (
    <Widget node={node} title={props.title}>
      {page && 'problem' in page ? (
        <p className="mv-muted">{page.problem}</p>
      ) : (
        <table>
          <thead>
            <tr>
              {page?.columns.map(({ name }) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page?.rows.map((row) => (
              <tr key={toText(row)}>
                {page.columns.map(({ name }) => (
                  <td key={name}>{toText(row[name])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Widget>
  );
}
