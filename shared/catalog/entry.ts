import type { z } from 'zod';

/** A node that a new one starts with. The catalog's own test checks that each is valid. */
export interface StarterNode {
  type: string;
  props: object;
  children?: StarterNode[];
}

export interface CatalogEntry<Props extends z.ZodObject = z.ZodObject> {
  group: 'Layout' | 'Content' | 'Data' | 'Forms' | 'Tools';
  /** What people call it, where that is not its type. */
  name?: string;
  /** One line, for the palette, the reference and the model. */
  help: string;
  props: Props;
  /** The props of a newly inserted node, chosen so that it looks finished. */
  defaults: z.infer<Props>;
  /** The children of a newly inserted node. */
  starter?: StarterNode[];
  /** Kinds that the palette lists in its place, each with props laid over the defaults. */
  presets?: { name: string; help: string; props: Partial<z.infer<Props>> }[];
  /** Whether a prop means anything, given the others. The inspector hides those that do not. */
  applies?(prop: string, props: z.infer<Props>): boolean;
  /** The props that limit what may be entered. The inspector folds them away. */
  rules?: readonly string[];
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
