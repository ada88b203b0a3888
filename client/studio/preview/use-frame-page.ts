import { useEffect, useEffectEvent, useState } from 'react';
import type { PreviewResource } from '#shared/api/types.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { imageOrigins } from '#shared/resource/image-origins.ts';
import type { Standard } from '#shared/resource/standards.ts';
import { typesUsed } from '#shared/resource/view-html.ts';
import { type ApiError, requestJson, toApiError } from '../backend/request.ts';
import { useEditor } from '../state/studio.ts';
import type { Page } from '../workbench/frame.tsx';
import { useWorkbench } from '../workbench/use-workbench.ts';

const RETRY_MS = 2000;

/** A view's real HTML. It can draw any later edit that uses no other component or site. */
export interface FramePage extends Page {
  key: number;
  document: ViewDocument;
  covers: string[];
}

/** The components whose code a page must carry, and the sites that its policy must allow. */
function needsOf(document: ViewDocument): string[] {
  return [...typesUsed(document), ...imageOrigins(document.view)];
}

/** Whether a page has all that a document needs. */
export function canDraw(page: FramePage, document: ViewDocument): boolean {
  return needsOf(document).every((need) => page.covers.includes(need));
}

/** The kind of host that the project's views are previewed in. */
export function useStandard(): Standard {
  const served = useEditor(({ shown }) => shown.project.standard);
  return useWorkbench(({ emulated }) => emulated.standard) ?? served ?? 'mcp-apps';
}

/** The HTML for a view, fetched again only when the view needs something that the last page lacks. */
export function useFramePage(document: ViewDocument): {
  page?: FramePage;
  error?: ApiError;
  isStale: boolean;
  retry(): void;
} {
  const standard = useStandard();
  const [page, setPage] = useState<FramePage>();
  const [error, setError] = useState<ApiError>();
  const [attempt, setAttempt] = useState(0);

  const needed =
    page?.standard === standard && canDraw(page, document)
      ? undefined
      : `${needsOf(document)} ${standard} ${attempt}`;
  const load = useEffectEvent(() => loadPage(document, standard, (page?.key ?? 0) + 1));

  useEffect(() => {
    if (!needed) return setError(undefined);

    let current = true;
    load().then(
      (loaded) => current && setPage(loaded),
      (thrown) => current && setError(toApiError(thrown)),
    );
    return () => {
      current = false;
    };
  }, [needed]);

  // So that the frame comes back by itself when the server does.
  useEffect(() => {
    if (!error?.isPassing) return;
    const timer = setTimeout(() => setAttempt((count) => count + 1), RETRY_MS);
    return () => clearTimeout(timer);
  }, [error]);

  return { page, error, isStale: Boolean(needed), retry: () => setAttempt(attempt + 1) };
}

async function loadPage(document: ViewDocument, standard: Standard, key: number): Promise<FramePage> {
  // The official bridge is large, so it loads beside the page and not before the studio.
  const [{ html }, { connectFrame }] = await Promise.all([
    requestJson<PreviewResource>('/preview/resource', { body: { ...document, standard } }),
    import('../workbench/hosts/connect-frame.ts'),
  ]);
  return {
    key,
    html,
    standard,
    csp: { resourceDomains: imageOrigins(document.view) },
    document,
    covers: needsOf(document),
    connect: connectFrame,
  };
}
