import { Cable, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';
import { FileButton } from '../data/file-button.tsx';
import { useStudio } from '../state/studio.ts';

/** The ways in that need no words. */
export function OtherStarts(): ReactNode {
  const { canvas } = useStudio();

  return (
    <Section title="Or start from">
      <div className="grid grid-cols-2 gap-2">
        <FileButton icon={Upload} title="CSV, Excel or JSON. You can also drop it anywhere.">
          A data file
        </FileButton>
        <Button icon={Cable} onClick={() => canvas.getState().openPanel('Sources')}>
          A server or API
        </Button>
      </div>
    </Section>
  );
}
