import { createElement, lazy, Suspense } from 'react';
import { runActions } from './actions/run-actions.ts';
import { RichField } from './form/rich-field.tsx';
import type { Components, NodeProps } from './runtime/context.ts';

const files = import.meta.glob<Components>(['./components/*.tsx', '!**/markdown.tsx'], { eager: true });

// Its parser is as large as all the other components together, so it loads when first drawn.
const LazyMarkdown = lazy(async () => ({ default: (await import('./components/markdown.tsx')).Markdown }));
const Markdown = (props: NodeProps<'Markdown'>) =>
  createElement(Suspense, null, createElement(LazyMarkdown, props));

/** Every component, for the React build. An HTML resource carries only those that it uses. */
export const allComponents: Components = Object.assign(
  { Markdown, RichField, runActions },
  ...Object.values(files),
);
