import './notes.css';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';

/** The help and the error of an input, which names them by `id` in its `aria-describedby`. */
export function Notes({ id, help, error }: { id: string; help?: unknown; error?: string }): ReactNode {
  return (
    <div id={id} className="mv-notes">
      {toText(help) && (
        <p className="mv-muted" data-prop="help">
          {toText(help)}
        </p>
      )}
      {error && (
        <p className="mv-danger" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
