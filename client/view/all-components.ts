import { type ComponentType, createElement, lazy, Suspense } from 'react';
import { runActions } from './actions/run-actions.ts';
import { RichField } from './form/rich-field.tsx';
import type { Components } from './runtime/context.ts';

const files = import.meta.glob<Components>(
  ['./components/*.tsx', '!**/{markdown,table,filter,more,result}.tsx'],
  {
    eager: true,
  },
);

/** A component that is large, and in none of the first views, loads when it is first drawn. */
function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const Loaded: ComponentType<Props> = lazy(async () => ({ default: await load() }));
  return (props) => createElement(Suspense, null, createElement(Loaded, props));
}

const Markdown = onDemand(async () => (await import('./components/markdown.tsx')).Markdown);
const Table = onDemand(async () => (await import('./components/table.tsx')).Table);
const Filter = onDemand(async () => (await import('./components/filter.tsx')).Filter);
const More = onDemand(async () => (await import('./components/more.tsx')).More);
const Result = onDemand(async () => (await import('./components/result.tsx')).Result);
const ExactForm = onDemand(async () => (await import('./form/exact-form.tsx')).ExactForm);

/** Every component, for the React build. An HTML resource carries only those that it uses. */
export const allComponents: Components = Object.assign(
  { Markdown, Table, Filter, More, Result, ExactForm, RichField, runActions },
  ...Object.values(files),
);
