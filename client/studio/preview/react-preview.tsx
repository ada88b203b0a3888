import { type ReactNode, useMemo } from 'react';
import type { DisplayMode } from '#shared/project/hosting-schema.ts';
import type { View, ViewDocument } from '#shared/project/schema.ts';
import { displayModesOf } from '#shared/resource/display-modes.ts';
import { allComponents } from '#view/all-components.ts';
import type { Host, OpeningCall } from '#view/host.ts';
import { ViewRoot } from '#view/view-root.tsx';
import { Canvas } from '../canvas/canvas.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { withScopeProbe } from '../canvas/with-scope-probe.tsx';
import { withStandIn } from '../canvas/with-stand-in.ts';
import type { Output } from '../drawer/output-store.ts';
import { useStudio } from '../state/studio.ts';
import { useHostLook, useWorkbench } from '../workbench/use-workbench.ts';
import { createPreviewHost, type PreviewHost } from './preview-host.ts';
import { useStandard } from './use-frame-page.ts';

interface Props {
  document: ViewDocument;
  call: OpeningCall;
  /** Whether it stays in place while the iframe takes the display mode. */
  inline: boolean;
}

/** The view, mounted directly on React. */
export function ReactPreview({ document, call, inline }: Props): ReactNode {
  const { locale, timeZone, displayMode } = useHostLook();
  const modes = useDisplayModes(document.view);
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
        display={{ mode: inline ? 'inline' : displayMode, modes }}
        {...{ locale, timeZone }}
      />
    </Canvas>
  );
}

/** Those that the iframe is offered, so that both show the same buttons. */
function useDisplayModes(view: View): DisplayMode[] {
  const inlineOnly = useWorkbench(({ emulated }) => emulated.quirks.includes('inlineOnly'));
  return useStandard() === 'mcp-ui' || inlineOnly ? [] : displayModesOf(view);
}

/** Logs each request under the name that it would have on the wire. */
function logged(host: PreviewHost, log: Output['log']): Host {
  async function trace<T>(name: string, payload: unknown, answer: Promise<T>): Promise<T> {
    log({ preview: 'structured', from: 'view', name, payload });
    const start = performance.now();
    const result = await answer;
    const tookMs = Math.round(performance.now() - start);
    log({ preview: 'structured', from: 'host', name: `${name} result`, payload: result, tookMs });
    return result;
  }

  return {
    ready: Promise.resolve(),
    setDisplayMode: async (mode) =>
      void (await trace('ui/request-display-mode', { mode }, host.showAs(mode))),
    callTool: (name, args) => trace('tools/call', { name, arguments: args }, host.callTool(name, args)),
    readResource: (uri) => trace('resources/read', { uri }, host.readResource(uri)),
    sendMessage: (text) => trace('ui/message', { text }, host.sendMessage(text)),
    openLink: (url) => trace('ui/open-link', { url }, host.openLink(url)),
    download: (file) =>
      trace('ui/download-file', file, Promise.resolve(host.save(file.name, file.text, file.mimeType))),
    updateContext: (text) => trace('ui/update-model-context', { text }, host.updateContext(text)),
  };
}
