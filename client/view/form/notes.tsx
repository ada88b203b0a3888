import './notes.css';
import type { ReactNode } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { toText } from '#shared/json.ts';
import type { FormState } from './form-context.ts';

interface Props {
  id: string;
  props: Pick<Resolved<'Field'>, 'name' | 'help' | 'details' | 'nullable'>;
  form: FormState;
  error?: string;
}

/** The help and the error of an input, which names them by `id` in its `aria-describedby`. */
export function Notes({ id, props, form: { NullChoice }, error }: Props): ReactNode {
  const help = toText(props.help);
  const more = toText(props.details);

  return (
    <>
      {props.nullable && NullChoice && <NullChoice name={toText(props.name)} />}
      <div id={id} className="mv-notes">
        {help && (
          <p className="mv-muted" data-prop="help">
            {help}
          </p>
        )}
        {more && (
          <details className="mv-muted">
            <summary>More help</summary>
            {more}
          </details>
        )}
        {error && (
          <p className="mv-danger" role="alert">
            {error}
          </p>
        )}
      </div>
    </>
  );
}
