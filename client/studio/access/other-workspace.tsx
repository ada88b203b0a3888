import { type FormEvent, type ReactNode, useState } from 'react';
import { WORKSPACE_HEADER, WORKSPACE_KEY } from '#shared/api/session.ts';
import { Button } from '#ui/button.tsx';
import { Notice } from '#ui/notice.tsx';
import { TextField } from '#ui/text-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { ApiError, requestJson } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';

/** Takes another workspace's key. A mistyped one names an empty workspace and costs this one's key, so that is asked about first. */
export function OtherWorkspace({ onOpen }: { onOpen(key: string): Promise<void> }): ReactNode {
  const { busy, error, run, clear } = useRequest();
  const [typed, setTyped] = useState('');
  const [emptyKey, setEmptyKey] = useState<string>();
  const key = typed.trim();
  const isEmpty = key === emptyKey;

  function open(event: FormEvent) {
    event.preventDefault();
    run(async () => {
      if (!WORKSPACE_KEY.test(key))
        throw new ApiError(
          'That is not a workspace key.',
          400,
          'Copy all of it, from Workspace in the other browser.',
        );
      if (isEmpty || (await hasProjects(key))) await onOpen(key);
      else setEmptyKey(key);
    });
  }

  function change(text: string) {
    clear();
    setTyped(text);
  }

  return (
    <form className="flex flex-col gap-2" onSubmit={open}>
      <TextField
        mono
        required
        label="Its key"
        hint="You will need this one’s key to come back."
        value={typed}
        onChange={change}
      />
      <ErrorNotice error={error} />
      {isEmpty && <Notice tone="warning">That workspace has no projects, so the key may be mistyped.</Notice>}
      <Button type="submit" busy={busy}>
        {isEmpty ? 'Open it anyway' : 'Open'}
      </Button>
    </form>
  );
}

async function hasProjects(key: string): Promise<boolean> {
  const headers = { [WORKSPACE_HEADER]: key };
  return (await requestJson<{ projects: unknown[] }>('/projects', { headers })).projects.length > 0;
}
