import { useEffect, useEffectEvent, useState } from 'react';
import type { PreviewResource } from '#shared/api/types.ts';
import type { ComponentType, ViewDocument } from '#shared/project/schema.ts';
import { typesUsed } from '#shared/resource/view-html.ts';
import { type ApiError, requestJson, toApiError } from '../backend/request.ts';

/** A view's real HTML. It can draw any later edit that uses no other component. */
export interface FramePage {
  key: number;
  html: string;
  document: ViewDocument;
  types: ComponentType[];
  connect: typeof import('./frame-connection.ts').connectFrame;
}

/** Whether a page carries all the code that a document needs. */
export function canDraw(page: FramePage, document: ViewDocument): boolean {
  return typesUsed(document.view).every((type) => page.types.includes(type));
}

/** The HTML for a view, fetched again only when the view needs code that the last page lacks. */
export function useFramePage(document: ViewDocument): { page?: FramePage; error?: ApiError; retry(): void } {
  const [page, setPage] = useState<FramePage>();
  const [error, setError] = useState<ApiError>();
  const [attempt, setAttempt] = useState(0);

  const needed = page && canDraw(page, document) ? undefined : `${typesUsed(document.view)} ${attempt}`;
  const load = useEffectEvent(() => loadPage(document, (page?.key ?? 0) + 1));

  useEffect(() => {
    setError(undefined);
    if (!needed) return;

    let current = true;
    load().then(
      (loaded) => current && setPage(loaded),
      (thrown) => current && setError(toApiError(thrown)),
    );
    return () => {
      current = false;
    };
  }, [needed]);

  return { page, error, retry: () => setAttempt(attempt + 1) };
}

async function loadPage(document: ViewDocument, key: number): Promise<FramePage> {
  // The official bridge is large, so it loads beside the page and not before the studio.
  const [{ html }, { connectFrame }] = await Promise.all([
    requestJson<PreviewResource>('/preview/resource', { body: document }),
    import('./frame-connection.ts'),
  ]);
  return { key, html, document, types: typesUsed(document.view), connect: connectFrame };
}
