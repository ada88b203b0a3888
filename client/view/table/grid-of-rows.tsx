import '../parts/hidden.css';
import type { ReactNode } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { toText } from '#shared/json.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { RuntimeContext, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';
import type { Asked } from './rows-in.ts';
import type { ShownColumn } from './shown-columns.ts';

interface Props {
  title: string;
  columns: ShownColumn[];
  rows: unknown[];
  /** The buttons of each row. */
  actions?: ViewNode[];
  asked: Asked;
  onSort(column: ShownColumn): void;
}

/** Rows under headings that sort them. It scrolls sideways, by keyboard too, when it does not fit. */
export function GridOfRows({ title, columns, rows, actions, asked, onSort }: Props): ReactNode {
  const runtime = useRuntime();
  const hasActions = Boolean(actions?.length);
  // A question that is open in one row must not pass to another when the rows change.
  const keys = rows.map((row) => toText(getAt(row, ['id']) ?? row));

  return (
    <div className="mv-sheet">
      <table aria-label={title || undefined}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.name}
                scope="col"
                data-number={column.isNumber || undefined}
                aria-sort={
                  asked.sort === column.name ? (asked.descending ? 'descending' : 'ascending') : undefined
                }
              >
                <button type="button" onClick={() => onSort(column)}>
                  {column.label}
                </button>
              </th>
            ))}
            {hasActions && (
              <th scope="col">
                <span className="mv-hidden">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((item, at) => (
            <tr key={keys.indexOf(keys[at] ?? '') === at ? keys[at] : at}>
              {columns.map(({ name, isNumber, write }) => {
                const text = write(getAt(item, [name]));
                return (
                  <td
                    key={name}
                    data-number={isNumber || undefined}
                    title={text.length > 30 ? text : undefined}
                  >
                    {text || <span className="mv-muted">–</span>}
                  </td>
                );
              })}
              {hasActions && (
                <td className="mv-row-actions">
                  <RuntimeContext.Provider value={{ ...runtime, scope: { ...runtime.scope, item } }}>
                    <div className="mv-row">
                      <Nodes nodes={actions} />
                    </div>
                  </RuntimeContext.Provider>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
