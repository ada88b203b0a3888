import type { ReactNode } from 'react';
import { Notice } from '#ui/notice.tsx';
import type { ApiError } from './request.ts';

/** A failed request, shown in place with its hint. */
export function ErrorNotice({ error }: { error: ApiError | undefined }): ReactNode {
  return (
    error && (
      <Notice tone="error" hint={error.hint}>
        {error.message}
      </Notice>
    )
  );
}
