import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { LiveKey } from '#shared/api/session.ts';
import { projectProblems } from '#shared/project/problems.ts';
import { serverName } from '#shared/text/names.ts';
import { hostGuides } from '#shared/tools/host-guides.ts';
import { cn } from '#ui/cn.ts';
import { CodeBlock } from '#ui/code-block.tsx';
import { CopyButton } from '#ui/copy-button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Notice } from '#ui/notice.tsx';
import { SEGMENT, SEGMENTS } from '#ui/segmented.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { requestJson } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';
import { savedNow } from '../projects/saved-now.ts';
import { useProjects } from '../projects/use-projects.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { LiveKeyBar } from './live-key.tsx';

/** The open project's live address, and what each host needs to be given. */
export function ConnectDialog({ onClose }: { onClose(): void }): ReactNode {
  const studio = useStudio();
  const { id, version } = useProjects((projects) => projects);
  const project = useEditor(({ history }) => history.present);
  const saving = useRequest();
  const [live, setLive] = useState<LiveKey>();
  const { liveKeys } = studio.access;
  const askKey = (method: string) => requestJson<LiveKey>(`/projects/${id}/key`, { method });

  const goLive = useEffectEvent(async () => {
    if (!version) {
      // With nothing else to serve, the example or draft in the preview is what was meant.
      if (project.tools.length === 0) studio.editor.getState().edit([]);
      studio.editor.getState().fixNames();
      await savedNow(studio);
    }
    if (!liveKeys) return;
    const found = await askKey('GET');
    setLive(found.hasKey || found.revoked ? found : await askKey('POST'));
  });
  useEffect(() => void saving.run(goLive), []);

  const url = `${location.origin}/mcp/${id}${liveKeys ? `?key=${live?.key ?? 'KEY'}` : ''}`;
  const guides = hostGuides(serverName(project.name), { url });
  const [problem] = projectProblems(project);

  return (
    <Dialog
      title="Connect a host"
      description="This project is an MCP server for as long as the studio runs. Edits reach a connected host with no restart."
      className="max-w-2xl"
      onClose={onClose}
    >
      <ErrorNotice error={saving.error} />
      {version && (
        <Notice tone="info">This address serves the project as it is now, not the version shown.</Notice>
      )}
      {problem && !version && <Notice tone="warning">{problem}</Notice>}

      <div className="flex items-center gap-1">
        <CodeBlock label="Address" text={url} className="flex-1" />
        <CopyButton what="address" text={url} />
      </div>

      {live && (
        <LiveKeyBar
          state={live}
          onChange={(method) => saving.run(async () => setLive(await askKey(method)))}
        />
      )}

      <Root defaultValue="claude-desktop" className="flex flex-col gap-3">
        <List aria-label="Hosts" className={cn(SEGMENTS, 'flex-wrap')}>
          {guides.map(({ host }) => (
            <Trigger key={host} value={serverName(host)} className={cn(SEGMENT, 'h-7')}>
              {host}
            </Trigger>
          ))}
        </List>
        {guides.map(({ host, steps, config }) => (
          <Content
            key={host}
            value={serverName(host)}
            className="flex flex-col gap-2 outline-none empty:hidden"
          >
            <p>{steps}</p>
            {config && (
              <>
                <CodeBlock label={`Configuration for ${host}`} text={config} />
                <div className="self-end">
                  <CopyButton what="configuration" text={config} />
                </div>
              </>
            )}
          </Content>
        ))}
      </Root>
    </Dialog>
  );
}
