import type { ReactNode } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { type JsonObject, toText } from '#shared/json.ts';
import { readable } from '#shared/text/readable.ts';
import { ConfirmDelete } from '#ui/confirm-delete.tsx';
import { TimeAgo } from '#ui/time-ago.tsx';

const OWN_KEYS = ['id', 'createdAt', 'updatedAt'];

/** Records as rows, with a column for each value that any of them has. */
export function RecordTable({
  records,
  onDelete,
}: {
  records: JsonObject[];
  onDelete(id: string): void;
}): ReactNode {
  const columns = [...new Set(records.flatMap(Object.keys))].filter((key) => !OWN_KEYS.includes(key));

  return (
    <div className="relative overflow-auto">
      <table aria-label="Records" className="w-full text-left">
        <thead className="text-faint text-xs">
          <tr className="*:py-1 *:pr-4 *:font-medium">
            {columns.map((column) => (
              <th key={column}>{column}</th>
            ))}
            <th className="w-px">Received</th>
            <th className="w-px">
              <span className="sr-only">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {records.map((record, index) => (
            <tr key={toText(record.id)} className="border-line border-t *:py-1">
              {columns.map((column) => {
                const text = readable(getAt(record, [column]));
                return (
                  <td key={column} title={text} className="max-w-72 truncate pr-4">
                    {text}
                  </td>
                );
              })}
              <td className="whitespace-nowrap pr-4 text-muted text-xs">
                <TimeAgo at={toText(record.createdAt)} />
              </td>
              <td className="text-right">
                <ConfirmDelete
                  label={`Delete record ${index + 1}`}
                  onDelete={() => onDelete(toText(record.id))}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
