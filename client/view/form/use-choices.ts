import { useEffect } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { getAt, parsePath } from '#shared/bindings/path.ts';
import { type Choice, toChoices } from '#shared/form/fields.ts';
import { toText } from '#shared/json.ts';
import { useToolData } from '../runtime/use-tool-data.ts';
import type { FormInput } from './form-context.ts';

export interface Choices {
  choices: Choice[];
  /** The chosen values, as text. */
  chosen: string[];
  /** Why there are none to choose from. */
  status?: string;
  failure?: string;
}

/** A field's options, typed in, bound or from a tool. A value that is not among them shows too, to be mended. */
export function useChoices(props: Resolved<'Field'>, { value, set }: FormInput): Choices {
  const tool = toText(props.tool);
  const { data, error, loading } = useToolData({ tool, arguments: props.arguments });
  const list = firstList(getAt(data, parsePath(toText(props.listPath)) ?? []));
  const offered = toChoices(tool ? list : props.options, props);

  const values = [value].flat().filter(toText);
  const strays = values.filter((each) => !offered.some((choice) => toText(choice.value) === toText(each)));

  // A new answer drops what it no longer offers, such as the city of another country.
  useEffect(() => {
    if (list && strays.length > 0)
      set(Array.isArray(value) ? values.filter((each) => !strays.includes(each)) : '');
  }, [data]);

  return {
    choices: [...offered, ...toChoices(strays)],
    chosen: values.map(toText),
    status: loading ? 'Loading options…' : offered[0] || error ? undefined : 'No options.',
    failure: error && `Could not load the options: ${error}`,
  };
}

function firstList(data: unknown): unknown {
  if (Array.isArray(data)) return data;
  return data && typeof data === 'object' ? Object.values(data).map(firstList).find(Boolean) : undefined;
}
