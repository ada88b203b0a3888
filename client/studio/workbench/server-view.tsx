import { AppWindow } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { asObject, type JsonObject } from '#shared/json.ts';
import type { Tool } from '#shared/project/schema.ts';
import { EmptyState } from '#ui/empty-state.tsx';
import type { OpeningCall } from '#view/host.ts';
import { ApiError, requestJson, toApiError } from '../backend/request.ts';
import { FrameError } from '../preview/frame-preview.tsx';
import { useFrameHost } from '../preview/use-frame-host.ts';
import { type Studio, useStudio } from '../state/studio.ts';
import { CallBar } from './call-bar.tsx';
import { Chat } from './chat.tsx';
import { Frame } from './frame.tsx';
import { connectFrame } from './hosts/connect-frame.ts';
import type { FrameHost } from './hosts/emulation.ts';
import { readServerPage, type ServerPage } from './server-page.ts';
import { embeddedViewOf, serverViewOf } from './server-views.ts';
import { States } from './states.tsx';
import { useWorkbench } from './use-workbench.ts';

type Contents = Awaited<ReturnType<Required<FrameHost>['readContents']>>;

/** The view that another server has for one of its tools, run as a host would run it. */
export function ServerView({ tool }: { tool: Tool }): ReactNode {
  const studio = useStudio();
  const trial = useStore(studio.trials, ({ previewed }) =>
    previewed?.toolId === tool.id ? previewed : undefined,
  );
  const call = useMemo((): OpeningCall => ({ input: trial?.input, result: trial?.result }), [trial]);
  const { found, error, retry } = useServerPage(tool, call);
  const { layout, emulated } = useWorkbench((state) => state);
  const standard = emulated.standard ?? found?.standard ?? 'mcp-apps';

  // A frame takes one page, so each has a key of its own.
  const page = useMemo(
    () => found && { ...found, standard, connect: connectFrame, key: Math.random() },
    [found, standard],
  );
  const host = useServerHost(tool);
  const about = { subject: `view of ${tool.name}`, toolId: tool.id };

  return (
    <div className="flex min-w-0 flex-1 flex-col gap-3">
      <CallBar tool={tool} input={trial?.input} />
      {page && layout === 'states' ? (
        <States key={page.key} {...{ page, host, call }} />
      ) : (
        <Chat toolId={tool.id} hosting={{ border: found?.border }} {...{ standard, call }}>
          <div className="h-full overflow-hidden rounded-[inherit]">
            {error && <FrameError {...{ error, retry }} />}
            {page && <Frame key={page.key} {...{ page, host, call, about }} />}
            {!page && !error && (
              <EmptyState
                icon={AppWindow}
                title={serverViewOf(tool) ? 'Reading the view…' : 'This tool names no view'}
              >
                {serverViewOf(tool) ?? 'Call it. A classic MCP-UI view in its result shows here.'}
              </EmptyState>
            )}
          </div>
        </Chat>
      )}
    </div>
  );
}

/** The page is read again for each call and each remount, since whoever is debugging it has changed it. */
function useServerPage(
  tool: Tool,
  { result }: OpeningCall,
): { found?: ServerPage; error?: ApiError; retry(): void } {
  const studio = useStudio();
  const remounts = useWorkbench((state) => state.remounts);
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ found?: ServerPage; error?: ApiError; result?: unknown }>({});
  const uri = serverViewOf(tool);

  useEffect(() => {
    let current = true;
    async function read() {
      const embedded = embeddedViewOf(result);
      if (!uri) return embedded && readServerPage(embedded, true);
      const [content]: (JsonObject | undefined)[] = await readContents(studio, tool, uri).catch((thrown) =>
        unreadable(thrown, uri),
      );
      return readServerPage(content, false);
    }
    read().then(
      // The same page is left to the frame, which tears the old mount down first.
      (found) =>
        current &&
        setOutcome((old) =>
          JSON.stringify(old.found) === JSON.stringify(found) && old.result === result
            ? old
            : { found, result },
        ),
      (thrown) => current && setOutcome({ error: toApiError(thrown) }),
    );
    return () => {
      current = false;
    };
  }, [studio, uri, result, remounts, attempt]);

  return { ...outcome, retry: () => setAttempt(attempt + 1) };
}

function unreadable(thrown: unknown, uri: string): never {
  const { message, status, body } = toApiError(thrown);
  if (body?.code !== 'UPSTREAM') throw thrown;
  const hint = `The tool names ${uri} as its view. The server must be running, and serve exactly that URI.`;
  throw new ApiError(message, status, hint, body);
}

/** The view knows its server's tools by their own names, and two servers may share one. */
function useServerHost(tool: Tool): FrameHost {
  const studio = useStudio();
  const host = useFrameHost();
  const { connection } = asObject(tool.source);

  return useMemo(() => {
    const nameHere = (name: string) =>
      studio.editor
        .getState()
        .shown.project.tools.find(
          ({ source }) =>
            source.type === 'upstream' && source.connection === connection && source.tool === name,
        )?.name;

    return {
      ...host,
      readContents: (uri) => readContents(studio, tool, uri),
      async callTool(name, args) {
        const known = nameHere(name);
        if (known) return host.callTool(known, args);
        throw new Error(`The project has no tool ${name} of this server. Add it in Sources.`);
      },
    };
  }, [studio, host, connection]);
}

async function readContents({ editor }: Studio, { source }: Tool, uri: string): Promise<Contents> {
  const connection = editor
    .getState()
    .shown.project.connections.find(({ id }) => id === asObject(source).connection);
  return (await requestJson<{ contents: Contents }>('/sources/resource', { body: { connection, uri } }))
    .contents;
}
