import type { ReactNode } from 'react';
import { portableName } from '#shared/catalog/prop-types.ts';
import { TextField } from '#ui/text-field.tsx';
import { type BuilderProps, setProp } from './builder.ts';
import { problemAt } from './problem-at.ts';

interface Props extends BuilderProps {
  id: string;
  label: string;
  name: string | undefined;
  hint?: string;
}

/** The key by which a tool's arguments refer to a field or widget. */
export function NameField({ view, edit, id, label, name, hint }: Props): ReactNode {
  return (
    <TextField
      mono
      label={label}
      hint={hint}
      value={name ?? ''}
      error={problemAt(view, id, 'name')}
      onChange={(text) =>
        portableName.safeParse(text).error?.issues[0]?.message ?? edit([setProp(id, 'name', text)])
      }
    />
  );
}
