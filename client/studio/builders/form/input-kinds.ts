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
import type { InputKind } from '#shared/catalog/forms.ts';

/** How the studio names each kind of input. */
export const INPUT_LOOKS: Record<InputKind, { name: string; icon: LucideIcon }> = {
  text: { name: 'Text', icon: Type },
  email: { name: 'Email', icon: AtSign },
  number: { name: 'Number', icon: Hash },
  select: { name: 'Select', icon: ListCollapse },
  textarea: { name: 'Textarea', icon: TextAlignStart },
  integer: { name: 'Integer', icon: Binary },
  url: { name: 'URL', icon: Link },
  tel: { name: 'Phone', icon: Phone },
  date: { name: 'Date', icon: Calendar },
  datetime: { name: 'Date and time', icon: CalendarClock },
  checkbox: { name: 'Checkbox', icon: SquareCheck },
  switch: { name: 'Switch', icon: ToggleRight },
  radio: { name: 'Radio', icon: CircleDot },
  multiselect: { name: 'Multi-select', icon: ListChecks },
  slider: { name: 'Slider', icon: SlidersHorizontal },
  rating: { name: 'Rating', icon: Star },
};

export const STARTER_OPTIONS = ['Option 1', 'Option 2'];
