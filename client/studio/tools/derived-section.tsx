import { Pencil, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';

interface Props {
  title: string;
  /** Someone has chosen the value, so it no longer follows the views and the source. */
  own: boolean;
  onTakeOver(): void;
  onHandBack(): void;
  children: ReactNode;
}

/** A part of a tool that is derived until it is edited, with the way back. */
export function DerivedSection({ title, own, onTakeOver, onHandBack, children }: Props): ReactNode {
  const action = own ? 'Make automatic' : 'Take over';
  const aside = (
    <span className="flex items-center gap-1">
      {!own && <Badge>Automatic</Badge>}
      <Button
        variant="ghost"
        size="small"
        icon={own ? RotateCcw : Pencil}
        aria-label={`${action}: ${title}`}
        onClick={own ? onHandBack : onTakeOver}
      >
        {action}
      </Button>
    </span>
  );

  return (
    <Section title={title} aside={aside}>
      {children}
    </Section>
  );
}
