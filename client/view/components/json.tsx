import './json.css';
import { type ReactNode, useState } from 'react';
import { Icon } from '../parts/icon.tsx';
import type { NodeProps } from '../runtime/context.ts';

const PAGE = 50;
const MOST_CHARACTERS = 500;
/** Only the first few branches of a level start open, so that wide and deep data stays small. */
const MOST_OPEN = 5;

interface Props {
  name?: string;
  value: unknown;
  /** How many levels start open. */
  depth: number;
}

/** A value as a tree. What is closed is not drawn, and long lists come a page at a time. */
export function Json({ node, props: { value, depth = 1 } }: NodeProps<'Json'>): ReactNode {
  return (
    <div className="mv-json" data-node={node.id}>
      {value === undefined ? (
        <span>Nothing to show.</span>
      ) : (
        <Entry key={depth} value={value} depth={depth} />
      )}
    </div>
  );
}

function Entry({ name, value, depth }: Props): ReactNode {
  const [open, setOpen] = useState(depth > 0);
  const [limit, setLimit] = useState(PAGE);
  const label = name !== undefined && <b>{`${name}: `}</b>;
  const entries = typeof value === 'object' && value ? Object.entries(value) : [];

  if (entries.length === 0) {
    const text = JSON.stringify(value) ?? 'null';
    const cut = text.length > MOST_CHARACTERS && limit === PAGE;
    return (
      <p>
        {label}
        <span data-type={value === null ? 'null' : typeof value}>
          {cut ? `${text.slice(0, MOST_CHARACTERS)}…` : text}
        </span>
        {cut && (
          <button type="button" onClick={() => setLimit(Infinity)}>
            Show all
          </button>
        )}
      </p>
    );
  }

  const count = `${entries.length} ${Array.isArray(value) ? 'item' : 'key'}${entries.length > 1 ? 's' : ''}`;
  return (
    <div>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <Icon size={12} path={open ? 'M4 6l4 4 4-4' : 'M6 4l4 4-4 4'} />
        <span>
          {label}
          {Array.isArray(value) ? `[${count}]` : `{${count}}`}
        </span>
      </button>
      {open && (
        <div className="mv-branch">
          {entries.slice(0, limit).map(([key, child], at) => (
            <Entry key={key} name={key} value={child} depth={at < MOST_OPEN ? depth - 1 : 0} />
          ))}
          {entries.length > limit && (
            <button type="button" onClick={() => setLimit(limit + PAGE)}>
              {`Show more (${entries.length - limit} left)`}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
