import { useEffect } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { getAt, parsePath } from '#shared/bindings/path.ts';
import { type Choice, toChoices } from '#shared/form/fields.ts';
import { toText } from '#shared/json.ts';
import { useToolData } from '../runtime/use-tool-data.ts';
import { withStrays } from './field-frame.tsx';
import type { FormInput } from './form-context.ts';

export interface Choices {
  choices: Choice[];
  /** Why there are none to choose from. */
  status?: string;
  failure?: string;
}

/** A field's options, whether typed in, bound or from a tool. */
export function useChoices(props: Resolved<'Field'>, { value, set }: FormInput): Choices {
  const tool = toText(props.tool);
  const { data, error, loading } = useToolData({ tool, arguments: props.arguments });
  const list = firstList(getAt(data, parsePath(toText(props.listPath)) ?? []));
  const offered = toChoices(tool ? list : props.options, props);
  const choices = withStrays(offered, value);

  // A new answer drops what it no longer offers, such as the city of another country.
  useEffect(() => {
    if (!list || choices.length === offered.length) return;
    const isOffered = (each: unknown) => offered.some((choice) => toText(choice.value) === toText(each));
    set(Array.isArray(value) ? value.filter(isOffered) : '');
  }, [data]);

  if (loading) return { choices, status: 'Loading options…' };
  if (error) return { choices, failure: `Could not load the options: ${error}` };
  if (tool && !list) return { choices, failure: `${tool} gave no list of options.` };
  return { choices, status: offered.length > 0 ? undefined : 'No options.' };
}

function firstList(data: unknown): unknown {
  if (Array.isArray(data)) return data;
  return data && typeof data === 'object' ? Object.values(data).map(firstList).find(Boolean) : undefined;
}
