import { z } from 'zod';
import type { Control } from '#shared/catalog/prop-types.ts';

/** The parts of a prop's JSON Schema that choose and label its control. */
export interface Spec {
  type?: string;
  title?: string;
  description?: string;
  control?: Control;
  enum?: (string | number)[];
  const?: unknown;
  anyOf?: Spec[];
  items?: Spec;
  properties?: Record<string, Spec>;
  required?: string[];
}

/** Takes a new value, or undefined to remove it. It answers with the reason if that is refused. */
export type Change = (value: unknown) => string | undefined;

/** What every control is given. */
export interface ControlProps {
  label: string;
  hint?: string;
  error?: string;
  spec: Spec;
  value: unknown;
  required?: boolean;
  onChange: Change;
}

/** A schema of the catalog, as the inspector reads it. */
export function specOf(schema: z.ZodType): Spec {
  return JSON.parse(JSON.stringify(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })));
}

/** The kinds of value that a spec takes, with unions opened up. */
export function variantsOf(spec: Spec): Spec[] {
  return spec.anyOf?.flatMap(variantsOf) ?? [spec];
}

/** `submitText` gives `Submit text`. */
export function sentenceCase(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
