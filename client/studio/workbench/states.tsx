import { type ReactNode, useMemo } from 'react';
import type { ViewDocument } from '#shared/project/schema.ts';
import { mayWrite } from '#shared/tools/tool-use.ts';
import type { OpeningCall } from '#view/host.ts';
import { type Studio, useStudio } from '../state/studio.ts';
import { Frame, type Page } from './frame.tsx';
import type { FrameHost } from './hosts/emulation.ts';
import { callIn, resultIn, STATES, type State } from './sample-states.ts';
import { Stage } from './stage.tsx';

const LOOKS: Record<State, [string, string]> = {
  loading: ['Loading', 'The call has not answered'],
  empty: ['Empty', 'Every list is empty'],
  error: ['Error', 'The call has failed'],
  long: ['Long data', 'More items, and longer words'],
};

interface Props {
  page: Page;
  host: FrameHost;
  call: OpeningCall;
  document?: ViewDocument;
}

/** One view in the four states that are easy to forget. */
export function States(props: Props): ReactNode {
  return (
    <div className="grid min-w-0 flex-1 items-start gap-3 @2xl:grid-cols-2">
      {STATES.map((state) => (
        <section key={state} aria-label={`${LOOKS[state][0]} state`} className="min-w-0">
          <p className="mb-1.5 truncate px-1 text-faint text-xs">
            <b className="mr-2 font-semibold text-ink">{LOOKS[state][0]}</b>
            {LOOKS[state][1]}
          </p>
          <Stage inline>
            <div tabIndex={0} className="max-h-[max(16rem,35dvh)] overflow-y-auto rounded-[inherit]">
              <InState state={state} {...props} />
            </div>
          </Stage>
        </section>
      ))}
    </div>
  );
}

function InState({ state, page, host, call, document }: Props & { state: State }): ReactNode {
  const studio = useStudio();
  const view = document?.view;
  const own = useMemo(() => hostIn(state, host, studio), [state, host, studio]);
  const made = useMemo(() => callIn(state, call, view), [state, call, view]);
  return <Frame inline {...{ page, document }} host={own} call={made} title={`View: ${LOOKS[state][0]}`} />;
}

/** What the view reads for itself is in the same state. Made-up values must not be stored, so nothing may write. */
function hostIn(state: State, host: FrameHost, { editor }: Studio): FrameHost {
  return {
    ...host,
    kept: { state: null },
    async callTool(name, args) {
      if (state === 'loading') return new Promise(() => {});
      if (state === 'error') return resultIn(state, {});

      const named = editor
        .getState()
        .shown.project.tools.filter(
          (tool) => tool.name === name || (tool.source.type === 'upstream' && tool.source.tool === name),
        );
      if (named.some(mayWrite))
        return {
          isError: true,
          content: [{ type: 'text', text: `${name} may write, so it is not called from here.` }],
        };
      const result = await host.callTool(name, args);
      return result.isError ? result : resultIn(state, result);
    },
  };
}
