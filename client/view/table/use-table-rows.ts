import { useMemo, useRef } from 'react';
import { resolveArguments } from '#shared/bindings/resolve.ts';
import type { JsonObject } from '#shared/json.ts';
import { widgetData } from '#shared/query/widget-data.ts';
import { resultData } from '#shared/tool-result.ts';
import { callTool } from '../runtime/call-tool.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';
import { useToolData } from '../runtime/use-tool-data.ts';
import { type Asked, arrange, type Rows, rowsIn } from './rows-in.ts';

/** As many rows as any of our sources gives at once. It may give fewer. */
const LARGE_PAGE = 500;

export interface TableRows {
  /** Undefined until the first rows have come. */
  page?: Rows;
  error?: string;
  /** A larger page from any offset, for a download. */
  readFrom(offset: number): Promise<Rows>;
}

/**
 * One page of a table, wherever its rows are. A dataset's first page comes with the view's data.
 * A tool is asked for pages once it has shown that it has more rows than it gave.
 */
export function useTableRows(
  { node, props }: NodeProps<'Table'>,
  asked: Asked,
  offset: number,
  limit: number,
): TableRows {
  const { scope, host, queryTools } = useRuntime();
  const { dataset, refreshSeconds, arguments: own } = node.props;
  const opening = dataset ? widgetData(node, scope) : undefined;
  const first = opening && 'query' in opening ? opening : undefined;
  const tool = dataset ? queryTools?.[dataset] : node.props.tool;

  const isPaged = useRef(false);
  const search = [first?.query.search, asked.search].filter(Boolean).join(' ') || undefined;
  const query: JsonObject = { ...first?.query, ...asked, search };
  const isUntouched =
    offset === 0 &&
    !asked.search &&
    asked.sort === node.props.sort &&
    asked.descending === node.props.descending;

  const needsCall = dataset ? first && (!isUntouched || refreshSeconds) : true;
  const { data, error } = useToolData({
    tool: needsCall ? tool : undefined,
    arguments: dataset ? undefined : own,
    plain: dataset || isPaged.current ? { ...query, offset, limit } : undefined,
    refreshSeconds,
  });

  const source = dataset ? (data ?? first) : tool ? data : (props.rows ?? []);
  const given = useMemo(() => (source === undefined ? undefined : rowsIn(source)), [source]);
  if (tool && given && given.total > given.rows.length) isPaged.current = true;

  const isRemote = Boolean(dataset || (tool && isPaged.current));
  const all = useMemo(() => (given && !isRemote ? arrange(given, asked) : given), [given, isRemote, asked]);
  const start = isRemote ? 0 : offset;

  return {
    page: all && { ...all, rows: all.rows.slice(start, start + limit) },
    error: error ?? (opening && 'problem' in opening ? opening.problem : undefined),
    async readFrom(from) {
      if (!isRemote || !tool) return { columns: [], total: 0, ...all, rows: all?.rows.slice(from) ?? [] };
      const args = {
        ...(!dataset && resolveArguments(own, scope)),
        ...query,
        offset: from,
        limit: LARGE_PAGE,
      };
      return rowsIn(resultData(await callTool(host, tool, JSON.parse(JSON.stringify(args)))));
    },
  };
}
