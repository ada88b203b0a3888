import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { Turn } from '#shared/api/turns.ts';
import { Button } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';
import { useFetched } from '../backend/use-fetched.ts';
import { useStudio } from '../state/studio.ts';
import { TurnCard } from './turn-card.tsx';

const AT_FIRST = 2;

/** The project's prompts, the latest first. */
export function Conversation(): ReactNode {
  const { prompt, projects } = useStudio();
  const turns = useStore(prompt, (state) => state.turns);
  const id = useStore(projects, (state) => (state.isStored ? state.id : undefined));
  const stored = useFetched<{ turns: Turn[] }>(id && `/projects/${id}/turns`).data;
  const [showsAll, setShowsAll] = useState(false);

  useEffect(() => {
    const own = prompt.getState().turns;
    const earlier = stored?.turns.filter((turn) => !own.some((each) => each.id === turn.id)) ?? [];
    if (earlier.length > 0) prompt.setState({ turns: [...earlier, ...own] });
  }, [prompt, stored]);

  if (turns.length === 0) return null;
  return (
    <Section title="History">
      {turns
        .slice(showsAll ? 0 : -AT_FIRST)
        .toReversed()
        .map((turn) => (
          <TurnCard key={turn.id} turn={turn} />
        ))}
      {!showsAll && turns.length > AT_FIRST && (
        <Button variant="ghost" size="small" onClick={() => setShowsAll(true)}>
          {`Show ${turns.length - AT_FIRST} earlier`}
        </Button>
      )}
    </Section>
  );
}
