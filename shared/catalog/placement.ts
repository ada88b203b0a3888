import { type ComponentType, catalog } from './catalog.ts';

/** Why a component cannot sit under these ancestors (root first), or undefined if it can. */
export function placementError(type: ComponentType, ancestors: readonly ComponentType[]): string | undefined {
  const parent = ancestors.at(-1);
  if (!parent) return type === 'Page' ? undefined : `The root of a view must be a Page, not a ${type}`;

  const { parents, inside, outside } = catalog[type];
  const { children } = catalog[parent];
  if (!children) return `A ${parent} cannot hold other components`;
  if (children !== 'any' && !children.includes(type))
    return `A ${parent} holds only ${children.join(' or ')}`;
  if (parents?.length === 0) return `A ${type} can only be the root of a view`;
  if (parents && !parents.includes(parent)) return `A ${type} must sit directly in ${parents.join(' or ')}`;
  if (inside && !ancestors.some((above) => above === inside)) return `A ${type} must be inside a ${inside}`;
  if (ancestors.some((above) => above === outside)) return `A ${type} cannot be inside a ${outside}`;
  return undefined;
}

/** The same rules as sentences, for the reference and the model. */
export function placementRules(type: ComponentType): string[] {
  const { children, parents, inside, outside } = catalog[type];
  const sentences = [
    children && (children === 'any' ? 'Holds other components.' : `Holds only ${children.join(' or ')}.`),
    parents?.length && `Sits directly in ${parents.join(' or ')}.`,
    inside && `Only inside ${inside}.`,
    outside && `Never inside ${outside}.`,
  ];
  return sentences.flatMap((sentence) => sentence || []);
}
