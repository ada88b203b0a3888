// First, so that each component's own rules come after it.
import '#view/base.css';
import './schemes.css';
import { type ReactNode, useMemo } from 'react';
import { messageOf } from '#shared/error-message.ts';
import type { View } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import { NO_RESULT_KEY } from '#shared/tool-result.ts';
import { hostLocale } from '#view/frame/host-look.ts';
import { Notice } from '#view/parts/notice.tsx';
import { ViewRoot } from '#view/view-root.tsx';
import { components } from './components.ts';
import type * as Public from './public-types.ts';
import { readEnvelope } from './read-envelope.ts';
import { useHost } from './use-host.ts';

/** To a view, input with no result is a call that is still running. */
const NO_RESULT: Public.ToolResult = { _meta: { [NO_RESULT_KEY]: true } };

const WITHOUT_REFRESH = { ...components, RefreshButton: undefined };

/** The package's React entry. Its contract is in public-types.ts. */
export const StudioView: typeof Public.StudioView = (props) => {
  const { envelope, className = '', style, colorScheme = 'light' } = props;
  const read = useMemo(() => {
    try {
      const view = readEnvelope(envelope);
      return { view, key: JSON.stringify(view) };
    } catch (error) {
      return `This envelope cannot be shown. ${messageOf(error)}`;
    }
  }, [envelope]);

  return (
    <div className={`mv-scheme-${colorScheme} ${className}`.trim()} style={style}>
      {typeof read === 'string' ? (
        <div className="mv">
          <Notice tone="danger">{read}</Notice>
        </div>
      ) : (
        // Ids repeat between views, and another view must not start with what was typed into this one.
        <Shown key={read.key} {...props} view={read.view} />
      )}
    </div>
  );
};

function Shown({ view, ...props }: Public.StudioViewProps & { view: View }): ReactNode {
  const { pending, locale, timeZone, tool, refreshAfter } = props;
  const host = useHost(props);
  const input = useSameContent(props.input ?? (pending ? {} : undefined));
  const result = useSameContent(pending ? undefined : (props.result ?? NO_RESULT));
  const queryTools = useSameContent(props.queryTools);
  const region = useMemo(() => ({ locale: hostLocale({ locale }), timeZone }), [locale, timeZone]);

  return (
    <ViewRoot
      document={{ view, tool, refreshAfter, queryTools }}
      call={{ input, result }}
      host={host}
      components={tool || readsByItself(view, queryTools) ? components : WITHOUT_REFRESH}
      {...region}
    />
  );
}

/** With no tool of the view's, only such blocks give Refresh something to do. Otherwise it would say "Up to date" unasked. */
function readsByItself({ root }: View, queryTools?: object): boolean {
  return (
    queryTools !== undefined ||
    allNodes(root).some(
      ({ type, props }) => type === 'Resource' || (type !== 'Form' && 'tool' in props && props.tool),
    )
  );
}

/** A literal is a new object on each render, and a new result would undo what a refresh or a filter has shown. */
function useSameContent<T>(value: T): T {
  return useMemo(() => value, [JSON.stringify(value)]);
}
