import './result.css';
import { type ReactNode, useMemo, useState } from 'react';
import { toText } from '#shared/json.ts';
import { displayOfResult } from '#shared/result/display-of-result.ts';
import { NO_RESULT_KEY, type ToolResult } from '#shared/tool-result.ts';
import { Notice } from '../parts/notice.tsx';
import { Displays } from '../result/displays.tsx';
import { LongText } from '../result/long-text.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** The newest result of the view's tool, as suits its shape or as raw JSON. */
export function Result({ node }: NodeProps<'Result'>): ReactNode {
  const { call } = useRuntime();
  const { input, result, cancelled }: Partial<typeof call> = call.result?._meta?.[NO_RESULT_KEY] ? {} : call;
  const [raw, setRaw] = useState(false);
  const waiting = cancelled ? 'The call was cancelled.' : input ? 'Running…' : 'No result yet.';

  return (
    <section className="mv-result mv-stack" data-node={node.id} aria-label="Result">
      <div className="mv-row">
        <h2>Result</h2>
        {result && (
          <button
            type="button"
            className="mv-button mv-small"
            aria-pressed={raw}
            onClick={() => setRaw(!raw)}
          >
            Raw JSON
          </button>
        )}
      </div>
      {!result && (
        <p className="mv-muted" role="status">
          {waiting}
        </p>
      )}
      {result &&
        (raw ? <LongText text={JSON.stringify(result, null, 2)} /> : <Outcome {...{ node, result }} />)}
    </section>
  );
}

function Outcome({ node, result }: Pick<NodeProps<'Result'>, 'node'> & { result: ToolResult }): ReactNode {
  // Each result starts afresh: a search of the last one's table must not hide this one's rows.
  const { parts, key } = useMemo(
    () => ({ parts: result.isError ? [] : displayOfResult(result, node.props), key: Math.random() }),
    [result, node],
  );

  if (result.isError) {
    const words = result.content?.flatMap(({ text }) => text || []).join('\n');
    return <Notice tone="danger">{words || toText(result.structuredContent) || 'The tool failed.'}</Notice>;
  }
  if (parts.length === 0) return <p className="mv-muted">Done. The tool gave nothing back.</p>;
  return <Displays key={key} id={node.id} parts={parts} />;
}
