import { type ComponentType, createElement, lazy, Suspense, useState } from 'react';
import type { Components } from './runtime/context.ts';
import { smallAddOns } from './small-add-ons.ts';

const first = import.meta.glob<Components>(
  [
    './components/*.tsx',
    '!**/{callout,details,divider,filter,group,image,json,link,markdown,more,progress,resource,result,rows,step,steps,tab,table,tabs}.tsx',
  ],
  { eager: true },
);

const loaders: (() => Promise<unknown>)[] = [];

/** A component that is in none of the first views loads when it is first drawn, unless it has by then. */
function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  async function fetchOnce() {
    loaded ??= await load();
    return { default: loaded };
  }
  loaders.push(fetchOnce);

  const Lazy: ComponentType<Props> = lazy(fetchOnce);
  return function OnDemand(props) {
    // The choice is kept, since changing it would lose the component's state.
    const [Ready] = useState(() => loaded);
    return Ready ? createElement(Ready, props) : createElement(Suspense, null, createElement(Lazy, props));
  };
}

const later: Components = {
  Callout: onDemand(async () => (await import('./components/callout.tsx')).Callout),
  Details: onDemand(async () => (await import('./components/details.tsx')).Details),
  Divider: onDemand(async () => (await import('./components/divider.tsx')).Divider),
  Filter: onDemand(async () => (await import('./components/filter.tsx')).Filter),
  Group: onDemand(async () => (await import('./components/group.tsx')).Group),
  Image: onDemand(async () => (await import('./components/image.tsx')).Image),
  Json: onDemand(async () => (await import('./components/json.tsx')).Json),
  Link: onDemand(async () => (await import('./components/link.tsx')).Link),
  Markdown: onDemand(async () => (await import('./components/markdown.tsx')).Markdown),
  More: onDemand(async () => (await import('./components/more.tsx')).More),
  Progress: onDemand(async () => (await import('./components/progress.tsx')).Progress),
  Resource: onDemand(async () => (await import('./components/resource.tsx')).Resource),
  Result: onDemand(async () => (await import('./components/result.tsx')).Result),
  Rows: onDemand(async () => (await import('./components/rows.tsx')).Rows),
  Step: onDemand(async () => (await import('./components/step.tsx')).Step),
  Steps: onDemand(async () => (await import('./components/steps.tsx')).Steps),
  Tab: onDemand(async () => (await import('./components/tab.tsx')).Tab),
  Table: onDemand(async () => (await import('./components/table.tsx')).Table),
  Tabs: onDemand(async () => (await import('./components/tabs.tsx')).Tabs),
  ExactForm: onDemand(async () => (await import('./form/exact-form.tsx')).ExactForm),
  RichField: onDemand(async () => (await import('./form/rich-field.tsx')).RichField),
};

/** Every component, for the React build. An HTML resource carries only those that it uses. */
export const allComponents: Components = Object.assign({ ...later, ...smallAddOns }, ...Object.values(first));

/** Fetches those that load on demand, so that they draw at once, and with the server down. */
export function loadAllComponents(): Promise<unknown> {
  return Promise.allSettled(loaders.map((load) => load()));
}
