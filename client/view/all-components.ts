import type { Components } from './runtime/context.ts';

const files = import.meta.glob<Components>('./components/*.tsx', { eager: true });

/** Every component, for the React build. An HTML resource carries only those that it uses. */
export const allComponents: Components = Object.assign({}, ...Object.values(files));
