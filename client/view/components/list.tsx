import './list.css';
import type { ReactNode } from 'react';
import { isObject, toText } from '#shared/json.ts';
import { formatValue } from '#shared/text/format-value.ts';
import { Widget } from '../parts/widget.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** Short lines, each with an optional value at its end. */
export function List({ node, props }: NodeProps<'List'>): ReactNode {
  const { locale } = useRuntime();
  const items: unknown[] = Array.isArray(props.items) ? props.items : [];

  return (
    <Widget node={node} title={props.title}>
      {items.length === 0 ? (
        <p className="mv-muted">Nothing to show.</p>
      ) : (
        <ul className="mv-list">
          {items.map((item, index) => (
            <li key={index}>
              <span>{toText(isObject(item) ? (item.label ?? item) : item)}</span>
              {isObject(item) && <b>{formatValue(item.value, {}, locale)}</b>}
            </li>
          ))}
        </ul>
      )}
    </Widget>
  );
}
