import { ChevronRight, type LucideIcon, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';
import { EditingControls } from '../projects/editing-controls.tsx';

export interface EntrySummary {
  id: string;
  icon: LucideIcon;
  name: string;
  note: string;
  badges?: ReactNode;
}

interface Props {
  title: string;
  /** Such as "tool". */
  noun: string;
  entries: EntrySummary[];
  /** Says what these are for, while there are none. */
  empty: string;
  onOpen(id: string): void;
  onAdd(): void;
  children?: ReactNode;
}

/** The project's tools, resources or prompts, each a row that opens its editor. */
export function EntryList({ title, noun, entries, empty, onOpen, onAdd, children }: Props): ReactNode {
  const adder = (
    <EditingControls>
      <Button variant="ghost" size="small" icon={Plus} onClick={onAdd}>
        {`Add a ${noun}`}
      </Button>
    </EditingControls>
  );

  return (
    <Section title={title} aside={adder}>
      {entries.length === 0 ? (
        <p className="text-faint text-xs">{empty}</p>
      ) : (
        <ul className="divide-y divide-line overflow-hidden rounded-control border border-line bg-surface">
          {entries.map(({ id, icon: Icon, name, note, badges }) => (
            <li key={id}>
              <button
                type="button"
                data-entry={id}
                onClick={() => onOpen(id)}
                className="flex w-full cursor-pointer items-center gap-2.5 rounded-control py-2 pr-1.5 pl-2.5 text-left -outline-offset-2 hover:bg-subtle"
              >
                <Icon aria-hidden className="size-3.5 shrink-0 text-muted" />
                <span className="flex min-w-0 flex-1 flex-col text-xs">
                  <span className="truncate font-code font-medium">{name}</span>
                  <span className="truncate text-muted">{note}</span>
                </span>
                {badges}
                <ChevronRight aria-hidden className="-ml-1 size-3.5 shrink-0 text-faint" />
              </button>
            </li>
          ))}
        </ul>
      )}
      {children}
    </Section>
  );
}
