import type { ReactNode } from 'react';
import { isExactForm } from '#shared/resource/add-ons.ts';
import { FormBody } from '../form/form-body.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** Sends its fields to a tool. What only forms made from schemas need is in an add-on. */
export function Form(all: NodeProps<'Form'>): ReactNode {
  const { ExactForm } = useRuntime().components;
  return isExactForm(all.node) ? ExactForm && <ExactForm {...all} /> : <FormBody {...all} />;
}
