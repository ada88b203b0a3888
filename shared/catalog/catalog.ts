import { Chart } from './chart.ts';
import { List, Metric } from './data.ts';
import { Field, Form } from './forms.ts';
import { Grid, Page } from './layout.ts';

/** Every component. Each has a React file of the same name in `client/view/components`. */
export const catalog = { Page, Grid, Metric, List, Chart, Form, Field };

export type ComponentType = keyof typeof catalog;

/** Narrows a name to a component of the catalog. */
export function isComponentType(name: unknown): name is ComponentType {
  return typeof name === 'string' && Object.hasOwn(catalog, name);
}

export const COMPONENT_TYPES: ComponentType[] = Object.keys(catalog).filter(isComponentType);
