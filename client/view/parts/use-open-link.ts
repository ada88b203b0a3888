import './link.css';
import type { MouseEvent } from 'react';
import { messageOf } from '#shared/error-message.ts';
import { openLink } from '../runtime/ask-host.ts';
import { useRuntime } from '../runtime/context.ts';

/** A click handler that hands any link under it to the host. A sandbox cannot open one itself. */
export function useOpenLink(): (event: MouseEvent) => void {
  const runtime = useRuntime();
  const { toast, editing } = runtime;

  return (event) => {
    const url = event.target instanceof Element && event.target.closest('a')?.getAttribute('href');
    if (!url) return;
    event.preventDefault();
    if (!editing) openLink(runtime, url).catch((error) => toast(messageOf(error), 'danger'));
  };
}
