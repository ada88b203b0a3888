import type { ReactNode } from 'react';
import { Notice } from '#ui/notice.tsx';

/** What to mend, shown in place. */
export function Warnings({ messages }: { messages: string[] }): ReactNode {
  return [...new Set(messages)].map((message) => (
    <Notice key={message} tone="warning">
      <p className="text-xs">{message}</p>
    </Notice>
  ));
}
