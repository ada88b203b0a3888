import { type ComponentType, createElement, lazy, Suspense } from 'react';
import { runActions } from './actions/run-actions.ts';
import { RichField } from './form/rich-field.tsx';
import type { Components } from './runtime/context.ts';

const files = import.meta.glob<Components>(
  [
    './components/*.tsx',
    '!**/{markdown,table,filter,more,result,json,image,progress,resource,steps,tabs,link,group,divider,rows,callout,details}.tsx',
  ],
  {
    eager: true,
  },
);

/** A component that is in none of the first views loads when it is first drawn. */
function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const Loaded: ComponentType<Props> = lazy(async () => ({ default: await load() }));
  return (props) => createElement(Suspense, null, createElement(Loaded, props));
}

const later = {
  Markdown: onDemand(async () => (await import('./components/markdown.tsx')).Markdown),
  Table: onDemand(async () => (await import('./components/table.tsx')).Table),
  Filter: onDemand(async () => (await import('./components/filter.tsx')).Filter),
  More: onDemand(async () => (await import('./components/more.tsx')).More),
  Result: onDemand(async () => (await import('./components/result.tsx')).Result),
  Json: onDemand(async () => (await import('./components/json.tsx')).Json),
  Image: onDemand(async () => (await import('./components/image.tsx')).Image),
  Progress: onDemand(async () => (await import('./components/progress.tsx')).Progress),
  Resource: onDemand(async () => (await import('./components/resource.tsx')).Resource),
  Steps: onDemand(async () => (await import('./components/steps.tsx')).Steps),
  Tabs: onDemand(async () => (await import('./components/tabs.tsx')).Tabs),
  Link: onDemand(async () => (await import('./components/link.tsx')).Link),
  Group: onDemand(async () => (await import('./components/group.tsx')).Group),
  Divider: onDemand(async () => (await import('./components/divider.tsx')).Divider),
  Rows: onDemand(async () => (await import('./components/rows.tsx')).Rows),
  Callout: onDemand(async () => (await import('./components/callout.tsx')).Callout),
  Details: onDemand(async () => (await import('./components/details.tsx')).Details),
  ExactForm: onDemand(async () => (await import('./form/exact-form.tsx')).ExactForm),
};

/** Every component, for the React build. An HTML resource carries only those that it uses. */
export const allComponents: Components = Object.assign(
  { ...later, RichField, runActions },
  ...Object.values(files),
);
