import './details.css';
import type { ReactNode } from 'react';
import { detailPairs } from '#shared/text/detail-pairs.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

const MOST_PAIRS = 200;

/** Labels with their values. */
export function Details({ node, props }: NodeProps<'Details'>): ReactNode {
  const { locale, timeZone } = useRuntime();
  const pairs = detailPairs(props.items, locale, timeZone);

  return (
    <div className="mv-details" data-node={node.id}>
      {pairs.length === 0 ? (
        <p className="mv-muted">Nothing to show.</p>
      ) : (
        <dl>
          {pairs.slice(0, MOST_PAIRS).map(([label, value], at) => (
            <div key={at}>
              <dt>{label}</dt>
              <dd>{value || '–'}</dd>
            </div>
          ))}
        </dl>
      )}
      {pairs.length > MOST_PAIRS && <p className="mv-muted">{`And ${pairs.length - MOST_PAIRS} more.`}</p>}
    </div>
  );
}
