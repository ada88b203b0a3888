import { type ReactNode, useEffect, useState } from 'react';
import { CodeBlock } from '#ui/code-block.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Disclosure } from '#ui/disclosure.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { type ApiError, requestJson, toApiError } from '../backend/request.ts';
import { useStudio } from '../state/studio.ts';
import { turnBody } from './take-turn.ts';
import type { Asking } from './use-asking.ts';

interface Sent {
  system: string;
  message: string;
}

/** The very text that the next prompt would send to the model. */
export function SentDialog({ asking, host }: { asking: Asking; host: string }): ReactNode {
  const studio = useStudio();
  const [body] = useState(() => turnBody(studio, { ...asking, text: asking.text.trim() || '(your words)' }));
  const [{ sent, error }, setReply] = useState<{ sent?: Sent; error?: ApiError }>({});

  useEffect(() => {
    requestJson<Sent>('/ai/sent', { body }).then(
      (reply) => setReply({ sent: reply }),
      (thrown) => setReply({ error: toApiError(thrown) }),
    );
  }, [body]);

  return (
    <Dialog
      title="What is sent"
      description={`This goes to ${host} when you submit. Stored records and whole datasets never do.`}
      className="max-w-3xl"
      onClose={() => studio.prompt.setState({ dialog: undefined })}
    >
      <ErrorNotice error={error} />
      {sent && (
        <>
          <CodeBlock
            className="*:wrap-anywhere *:break-normal"
            label="About this request"
            text={sent.message}
          />
          <Disclosure title="The instructions and the catalog, the same for every request" count={0}>
            <CodeBlock className="*:wrap-anywhere *:break-normal" label="System prompt" text={sent.system} />
          </Disclosure>
        </>
      )}
    </Dialog>
  );
}
