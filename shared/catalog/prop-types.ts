import { z } from 'zod';
import { soleBinding } from '../bindings/resolve.ts';
import { LIMITS } from '../limits.ts';

/** Tells the inspector which control edits a prop, where its type alone does not. */
export type Control =
  | 'longText'
  | 'binding'
  | 'tool'
  | 'arguments'
  | 'actions'
  | 'options'
  | 'rows'
  | 'dataset'
  | 'column'
  | 'name'
  | 'statePath'
  | 'target';

export const text = z.string().max(LIMITS.textLength);

export const longText = text.meta({ control: 'longText' });

export const binding = z
  .string()
  .refine((value) => soleBinding(value) !== undefined, 'Expected a binding such as {{data.rows}}')
  .meta({ control: 'binding' });

export const cell = z.union([z.string(), z.number(), z.boolean(), z.null()]);

/** A key in a tool's arguments or result. */
export const keyName = z
  .string()
  .min(1, 'Enter a name')
  .max(128)
  .refine((name) => name !== '__proto__', 'This name is reserved')
  .meta({ control: 'name' });

/** The stricter form of a key that every host accepts. */
export const portableName = keyName.regex(/^[\w.-]{1,64}$/, 'Use up to 64 letters, digits, "_", "." or "-"');

export const toolName = z
  .string()
  .regex(/^[\w-]{1,64}$/, 'Use 1 to 64 letters, digits, "_" or "-"')
  .meta({ control: 'tool' });

export const toolArguments = z.record(keyName, z.unknown()).meta({ control: 'arguments' });

export const options = z
  .array(z.union([text, z.strictObject({ value: z.union([text, z.number()]), label: text })]))
  .max(LIMITS.options)
  .meta({ control: 'options' });

export const formatProps = {
  format: z
    .enum(['number', 'compact', 'currency', 'percent', 'date'])
    .optional()
    .describe('How values are written, in the locale of the host. Percent takes 0.25 for 25%.'),
  currency: text.optional().describe('An ISO code such as EUR, for the currency format. USD by default.'),
  decimals: z.int().min(0).max(8).optional().describe('A fixed number of decimal places.'),
};

/** The props of a widget whose typed-in data a caller can replace. */
export const replaceableProps = {
  name: keyName.optional().describe('The argument, or key of the result, that replaces the typed-in data.'),
  sample: z
    .boolean()
    .optional()
    .describe('Marks the typed-in data as made up, until it is edited or replaced.'),
};
