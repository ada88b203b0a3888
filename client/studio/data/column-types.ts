import { Calendar, Hash, type LucideIcon, ToggleLeft, Type } from 'lucide-react';
import type { Column } from '#shared/query/data-table.ts';

/** How the studio shows each type of column. */
export const TYPE_LOOKS: Record<Column['type'], { label: string; icon: LucideIcon }> = {
  text: { label: 'Text', icon: Type },
  number: { label: 'Number', icon: Hash },
  date: { label: 'Date', icon: Calendar },
  boolean: { label: 'Yes or no', icon: ToggleLeft },
};
