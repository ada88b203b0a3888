import { type ReactNode, useMemo } from 'react';
import type { ViewDocument } from '#shared/project/schema.ts';
import { allComponents } from '#view/all-components.ts';
import type { Host, OpeningCall } from '#view/host.ts';
import { ViewRoot } from '#view/view-root.tsx';
import { Canvas } from '../canvas/canvas.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { withScopeProbe } from '../canvas/with-scope-probe.tsx';
import { withStandIn } from '../canvas/with-stand-in.ts';
import type { Output } from '../drawer/output-store.ts';
import { useStudio } from '../state/studio.ts';
import { createPreviewHost, type PreviewHost } from './preview-host.ts';

/** The view, mounted directly on React. */
export function ReactPreview({ document, call }: { document: ViewDocument; call: OpeningCall }): ReactNode {
  const studio = useStudio();
  const host = useMemo(
    () => logged(createPreviewHost(studio, 'structured'), studio.output.getState().log),
    [studio],
  );

  const components = useMemo(() => withScopeProbe(allComponents), []);
  const editing = useCanvas((canvas) => canvas.editing);
  const selected = useCanvas((canvas) => canvas.selected);

  const standIn = useCanvas((canvas) => canvas.standIn);
  const shownCall = useMemo(() => withStandIn(call, standIn), [call, standIn]);

  return (
    <Canvas>
      <ViewRoot
        document={document}
        host={host}
        components={components}
        call={shownCall}
        editing={editing ? { selected } : undefined}
        locale={navigator.language}
      />
    </Canvas>
  );
}

/** Logs each request under the name that it would have on the wire. */
function logged(host: PreviewHost, log: Output['log']): Host {
  async function trace<T>(name: string, payload: unknown, answer: Promise<T>): Promise<T> {
    log({ preview: 'structured', from: 'view', name, payload });
    const result = await answer;
    log({ preview: 'structured', from: 'host', name: `${name} result`, payload: result });
    return result;
  }

  return {
    ready: host.ready,
    callTool: (name, args) => trace('tools/call', { name, arguments: args }, host.callTool(name, args)),
    readResource: (uri) => trace('resources/read', { uri }, host.readResource(uri)),
    sendMessage: (text) => trace('ui/message', { text }, host.sendMessage(text)),
    openLink: (url) => trace('ui/open-link', { url }, host.openLink(url)),
    download: (file) => trace('ui/download-file', file, host.download(file)),
    updateContext: (text) => trace('ui/update-model-context', { text }, host.updateContext(text)),
  };
}
