import type { z } from 'zod';

export interface CatalogEntry<Props extends z.ZodObject = z.ZodObject> {
  group: 'Layout' | 'Content' | 'Data' | 'Forms' | 'Tools';
  /** One line, for the palette, the reference and the model. */
  help: string;
  props: Props;
  /** The props of a newly inserted node, chosen so that it looks finished. */
  defaults: z.infer<Props>;
  /** What it may hold: any component, or only those listed. Nothing, if left out. */
  children?: 'any' | readonly string[];
  /** It must be a direct child of one of these. An empty list keeps it at the root. */
  parents?: readonly string[];
  /** It must have this component somewhere above it. */
  inside?: string;
  /** It must not have this component anywhere above it. */
  outside?: string;
}

/** Ties an entry's defaults to its props schema. */
export function component<Props extends z.ZodObject>(entry: CatalogEntry<Props>): CatalogEntry<Props> {
  return entry;
}
