import { Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '#ui/button.tsx';
import { useStudio } from '../state/studio.ts';
import { openPrompt } from './open-prompt.ts';
import { TurnCard } from './turn-card.tsx';

/** Above a builder: the prompt that has just made its view, and the way to go on from it. */
export function PromptNotes({ viewId }: { viewId: string }): ReactNode {
  const studio = useStudio();
  const turn = useStore(studio.prompt, ({ turns, fresh }) => turns.find(({ id }) => id === fresh));
  if (turn?.viewId !== viewId) return null;

  return (
    <div className="flex max-h-[45%] shrink-0 flex-col gap-1.5 overflow-y-auto border-line border-b p-3 pb-2">
      <TurnCard turn={turn} />
      <div className="flex justify-between">
        <Button size="small" icon={Sparkles} onClick={() => openPrompt(studio)}>
          Ask for a change
        </Button>
        <Button size="small" variant="ghost" onClick={() => studio.prompt.setState({ fresh: undefined })}>
          Dismiss
        </Button>
      </div>
    </div>
  );
}
