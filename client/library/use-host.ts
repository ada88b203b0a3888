import { useMemo, useRef } from 'react';
import { saveFile } from '#ui/save-file.ts';
import type { Host } from '#view/host.ts';
import type { StudioViewProps } from './public-types.ts';

/** A host made of the newest callbacks. It stays the same object, since a new one makes a view read its data again. */
export function useHost(props: StudioViewProps): Host {
  const latest = useRef(props);
  latest.current = props;
  return useMemo(() => hostOf(() => latest.current), []);
}

/** A view tells what a host lacks by the methods that are absent, so those are getters. */
export function hostOf(props: () => Omit<StudioViewProps, 'envelope'>): Host {
  return {
    ready: Promise.resolve(),
    async callTool(name, args) {
      const { onCallTool } = props();
      if (!onCallTool) throw new Error(`${name} was not called, because this view has no onCallTool.`);
      return (await onCallTool(name, args)) ?? {};
    },
    get readResource() {
      const { onReadResource } = props();
      return onReadResource && (async (uri: string) => onReadResource(uri));
    },
    get sendMessage() {
      return awaited(props().onSendMessage);
    },
    get updateContext() {
      return awaited(props().onUpdateContext);
    },
    get sendIntent() {
      return awaited(props().onIntent);
    },
    get openLink() {
      return awaited(
        props().onOpenLink ?? ((url: string) => window.open(url, '_blank', 'noopener,noreferrer')),
      );
    },
    get download() {
      return awaited(props().onDownload ?? (({ name, text, mimeType }) => saveFile(name, text, mimeType)));
    },
  };
}

function awaited<Args extends unknown[]>(callback?: (...args: Args) => unknown) {
  return callback && (async (...args: Args) => void (await callback(...args)));
}
