import {
  AtSign,
  Binary,
  Calendar,
  CalendarClock,
  CircleDot,
  Hash,
  Link,
  ListChecks,
  ListCollapse,
  type LucideIcon,
  Phone,
  SlidersHorizontal,
  SquareCheck,
  Star,
  TextAlignStart,
  ToggleRight,
  Type,
} from 'lucide-react';
import type { PropsOf } from '#shared/project/schema.ts';

export type InputKind = PropsOf<'Field'>['input'];

/** How the studio names each kind of input, and the label that a new field of that kind starts with. */
export const INPUT_LOOKS: Record<InputKind, { name: string; icon: LucideIcon; label: string }> = {
  text: { name: 'Text', icon: Type, label: 'Question' },
  email: { name: 'Email', icon: AtSign, label: 'Email' },
  number: { name: 'Number', icon: Hash, label: 'Amount' },
  select: { name: 'Select', icon: ListCollapse, label: 'Choice' },
  textarea: { name: 'Textarea', icon: TextAlignStart, label: 'Details' },
  integer: { name: 'Integer', icon: Binary, label: 'Quantity' },
  url: { name: 'URL', icon: Link, label: 'Website' },
  tel: { name: 'Phone', icon: Phone, label: 'Phone' },
  date: { name: 'Date', icon: Calendar, label: 'Date' },
  datetime: { name: 'Date and time', icon: CalendarClock, label: 'Starts at' },
  checkbox: { name: 'Checkbox', icon: SquareCheck, label: 'I agree' },
  switch: { name: 'Switch', icon: ToggleRight, label: 'Send me updates' },
  radio: { name: 'Radio', icon: CircleDot, label: 'Priority' },
  multiselect: { name: 'Multi-select', icon: ListChecks, label: 'Topics' },
  slider: { name: 'Slider', icon: SlidersHorizontal, label: 'Level' },
  rating: { name: 'Rating', icon: Star, label: 'Rating' },
};

export const STARTER_OPTIONS = ['Option 1', 'Option 2'];
