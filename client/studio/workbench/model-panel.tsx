import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { CodeBlock } from '#ui/code-block.tsx';
import { Notice } from '#ui/notice.tsx';
import { type ModelPart, tokensIn } from './model-input.ts';

/** Claude Code writes a larger result to a file. */
const MOST_TOKENS = 25_000;
const MOST_SHOWN = 20_000;

const count = (number: number) => number.toLocaleString('en');

/** What the model would receive, and how large that is. */
export function ModelPanel({ parts }: { parts: ModelPart[] }): ReactNode {
  const total = parts.reduce((sum, { text }) => sum + text.length, 0);

  return (
    <section
      aria-label="What the model receives"
      className="flex min-w-0 shrink-0 flex-col gap-1.5 @3xl:w-72"
    >
      <div className="px-1">
        <h2 className="font-semibold text-xs">What the model receives</h2>
        <p className="text-faint text-xs tabular-nums">
          {count(total)} characters, about {count(tokensIn(total))} tokens
        </p>
      </div>
      {tokensIn(total) > MOST_TOKENS && (
        <Notice tone="warning" hint="Send a page of the data, and let the view fetch the rest.">
          Some hosts put a result of this size in a file, and the view gets nothing.
        </Notice>
      )}
      {parts.map(({ title, text, note }) => (
        <details key={title} open={title !== 'Tool definition'} className="group/part">
          <summary className="flex h-6 cursor-pointer list-none items-center gap-1 rounded-inner pr-1 text-xs hover:bg-hover">
            <ChevronRight aria-hidden className="size-3.5 shrink-0 text-muted group-open/part:rotate-90" />
            <span className="shrink-0 font-medium">{title}</span>
            <span className="min-w-0 flex-1 truncate text-faint">{note}</span>
            <span className="text-faint tabular-nums">{count(text.length)}</span>
          </summary>
          <CodeBlock
            label={title}
            className="mt-1 max-h-52 [&>pre]:break-normal [&>pre]:wrap-anywhere"
            text={text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text}
          />
        </details>
      ))}
      <p className="px-1 text-faint text-xs">The model does not see the view, or the calls that it makes.</p>
    </section>
  );
}
