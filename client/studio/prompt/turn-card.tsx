import { Check, ThumbsDown, ThumbsUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Turn, Usage } from '#shared/api/turns.ts';
import { IconButton } from '#ui/button.tsx';
import { useStudio } from '../state/studio.ts';
import { keepTurn } from './keep-turn.ts';
import { RemarkList } from './remark-list.tsx';

const MOST_CHANGES = 12;
const RATINGS = [
  ['up', 'Good result', ThumbsUp],
  ['down', 'Bad result', ThumbsDown],
] as const;

/** One prompt: its words, what changed, what it cost, and its rating. */
export function TurnCard({ turn }: { turn: Turn }): ReactNode {
  const studio = useStudio();
  const { prompt, changes, planner, usage, rating } = turn;
  const more = changes.length - MOST_CHANGES;

  return (
    <article
      aria-label={prompt.slice(0, 80)}
      className="wrap-anywhere flex flex-col gap-1 rounded-control border border-line bg-surface p-2.5 pb-1"
    >
      <p className="line-clamp-4 whitespace-pre-line font-medium">{prompt}</p>
      <ul aria-label="Changes" className="text-xs">
        {[...new Set(changes.slice(0, MOST_CHANGES)), ...(more > 0 ? [`and ${more} more`] : [])].map(
          (change) => (
            <li key={change} className="flex gap-1.5">
              <Check aria-hidden className="mt-0.5 size-3 shrink-0 text-success" />
              {change}
            </li>
          ),
        )}
        {changes.length === 0 && <li className="text-muted">Nothing changed.</li>}
      </ul>
      <div className="text-muted text-xs">
        <RemarkList {...turn} />
      </div>
      <div className="-mr-1.5 flex items-center">
        <span className="flex-1 text-faint text-xs">
          {planner === 'offline' ? 'Offline planner, no tokens' : `${planner}, ${tokensOf(usage)}`}
        </span>
        {RATINGS.map(([value, label, icon]) => (
          <IconButton
            key={value}
            size="small"
            {...{ icon, label }}
            aria-pressed={rating === value}
            className="aria-pressed:text-accent-ink! aria-pressed:[&_svg]:fill-accent/25"
            onClick={() => keepTurn(studio, { ...turn, rating: rating === value ? undefined : value })}
          />
        ))}
      </div>
    </article>
  );
}

function tokensOf(usage?: Usage): string {
  if (!usage) return 'tokens not reported';
  const [input, output, cached] = [usage.input, usage.output, usage.cached].map((count) =>
    count.toLocaleString('en'),
  );
  return `${input} tokens in${usage.cached ? ` (${cached} cached)` : ''}, ${output} out`;
}
