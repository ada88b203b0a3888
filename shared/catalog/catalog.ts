import { Chart } from './chart.ts';
import { content } from './content.ts';
import { data } from './data.ts';
import { Filter } from './filter.ts';
import { forms } from './forms.ts';
import { layout } from './layout.ts';
import { Table } from './table.ts';
import { toolBound } from './tool-bound.ts';

/** Every component. Each has a React file of the same name in `client/view/components`. */
export const catalog = { ...layout, ...content, ...forms, ...data, Chart, Table, Filter, ...toolBound };

export type ComponentType = keyof typeof catalog;

/** Narrows a name to a component of the catalog. */
export function isComponentType(name: unknown): name is ComponentType {
  return typeof name === 'string' && Object.hasOwn(catalog, name);
}

export const COMPONENT_TYPES: ComponentType[] = Object.keys(catalog).filter(isComponentType);
