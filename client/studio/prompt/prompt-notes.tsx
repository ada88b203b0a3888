import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { IconButton } from '#ui/button.tsx';
import { Notice } from '#ui/notice.tsx';
import { useStudio } from '../state/studio.ts';
import type { Remarks } from './prompt-store.ts';

/** What the planner assumed and what it left out. */
export function RemarkList({ notes, unused }: Remarks): ReactNode {
  return (
    <>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {unused.length > 0 && <p>{`Not used: ${unused.map((words) => `“${words}”`).join(', ')}`}</p>}
    </>
  );
}

/** Above a builder: the remarks on the view that a prompt has just made. */
export function PromptNotes({ viewId }: { viewId: string }): ReactNode {
  const { prompt } = useStudio();
  const remarks = useStore(prompt, (state) => state.remarks);
  if (remarks?.viewId !== viewId || remarks.notes.length + remarks.unused.length === 0) return null;

  return (
    <div className="px-3 pt-3">
      <Notice tone="info">
        <IconButton
          size="small"
          icon={X}
          label="Dismiss"
          className="-mt-0.5 -mr-1 float-right"
          onClick={() => prompt.setState({ remarks: undefined })}
        />
        <RemarkList {...remarks} />
      </Notice>
    </div>
  );
}
