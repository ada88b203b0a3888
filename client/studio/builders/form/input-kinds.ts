import { AtSign, Hash, ListCollapse, type LucideIcon, TextAlignStart, Type } from 'lucide-react';
import type { PropsOf } from '#shared/project/schema.ts';

export type InputKind = PropsOf<'Field'>['input'];

/** How the studio names each kind of input, and the label that a new field of that kind starts with. */
export const INPUT_LOOKS: Record<InputKind, { name: string; icon: LucideIcon; label: string }> = {
  text: { name: 'Text', icon: Type, label: 'Question' },
  email: { name: 'Email', icon: AtSign, label: 'Email' },
  number: { name: 'Number', icon: Hash, label: 'Amount' },
  select: { name: 'Select', icon: ListCollapse, label: 'Choice' },
  textarea: { name: 'Textarea', icon: TextAlignStart, label: 'Details' },
};

export const STARTER_OPTIONS = ['Option 1', 'Option 2'];
