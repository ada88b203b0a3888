import { z } from 'zod';
import { CHART_KINDS } from '../catalog/chart.ts';
import { fieldRules, INPUT_KINDS, kindTakes } from '../catalog/forms.ts';
import { cell, portableName, text } from '../catalog/prop-types.ts';
import { fieldIssues } from '../form/field-issues.ts';
import { toChoices } from '../form/fields.ts';
import { isObject } from '../json.ts';
import { LIMITS } from '../limits.ts';
import { InputError, parseInput } from '../project/input-error.ts';
import { type PropsOf, VIEW_KINDS, type ViewKind } from '../project/schema.ts';
import type { DraftView } from './draft.ts';
import { chartDraft, dashboardDraft, formDraft, pairedRows, type Widget } from './drafts.ts';

/** A view's Page and its Form or Grid count as components too. */
const MOST_CHILDREN = LIMITS.nodesPerView - 2;
const PLAIN_NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)\s*$/;

const isFilled = (value: string) => value.trim() !== '';
const title = z.string().max(LIMITS.titleLength).refine(isFilled, 'Enter a title');
const textOrNumber = z.union([text, z.number()]);
const label = textOrNumber.transform(String);

const option = z.union([
  text,
  z.number().transform(String),
  z
    .object({ value: textOrNumber, label: label.nullish() })
    .transform((choice) => ({ value: choice.value, label: choice.label ?? String(choice.value) })),
]);

const fieldShape = z.object({
  name: portableName,
  type: z.enum(INPUT_KINDS),
  label: label.refine(isFilled, 'Enter a label'),
  placeholder: label.nullish(),
  required: z.boolean().nullish(),
  options: z.array(option).max(LIMITS.options).nullish(),
  ...fieldRules,
});

const checkedField = fieldShape.superRefine((config, context) => {
  for (const { prop, message } of fieldIssues(fieldProps(config))) {
    if (prop in fieldRules) report(context, [prop], message);
  }

  if (!kindTakes(config.type, 'options')) return;
  const values = toChoices(config.options).map(({ value }) => String(value));
  if (values.length === 0) report(context, ['options'], `A ${config.type} needs at least one option`);

  for (const index of repeatedAt(values)) {
    report(context, ['options', index], `"${values[index]}" is already an option`);
  }
});

/** Models and form libraries write null for what they leave out. */
const field = z.preprocess(
  (value) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).filter(([, each]) => each !== null)) : value,
  checkedField,
);

export const formConfigSchema = z
  .object({
    title,
    submitText: text.nullish(),
    fields: z.array(field).min(1, 'Add at least one field').max(MOST_CHILDREN),
  })
  .superRefine(({ fields }, context) => {
    for (const index of repeatedAt(fields.map(({ name }) => name))) {
      report(context, ['fields', index, 'name'], `Another field is named "${fields[index]?.name}"`);
    }
  });

const point = z.preprocess(
  (value) => (typeof value === 'string' && PLAIN_NUMBER.test(value) ? Number(value) : value),
  z.number('Expected a number, or null for a missing value').nullable(),
);

const series = z
  .object({
    labels: z.array(label).min(1, 'Add at least one label').max(LIMITS.typedRows),
    values: z.array(point).max(LIMITS.typedRows),
  })
  .superRefine(({ labels, values }, context) => {
    if (labels.length === values.length) return;
    const counts = `${counted(values, 'value')} for ${counted(labels, 'label')}`;
    report(context, ['values'], `${counts}. Give each label one value, or null for a missing one`);
  });

const chartKind = z.enum(CHART_KINDS);
const horizontal = z.boolean().nullish();
const listItem = z.union([text, z.number(), z.object({ label, value: cell.optional() })]);

const widget = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('metric'),
    title,
    data: z.object({ value: textOrNumber.nullable(), label: label.nullish() }),
  }),
  z.object({
    type: z.literal('list'),
    title,
    data: z.object({ items: z.array(listItem).max(LIMITS.typedRows) }),
  }),
  z.object({
    type: z.literal('chart'),
    title,
    data: series.safeExtend({ chartType: chartKind.nullish(), horizontal }),
  }),
]);

export const dashboardConfigSchema = z.object({
  title,
  widgets: z.array(widget).min(1, 'Add at least one widget').max(MOST_CHILDREN),
});

export const chartConfigSchema = z.object({ title, type: chartKind, horizontal, data: series });

/** The view that a body's `formConfig`, `dashboardConfig` or `chartConfig` describes, or an `InputError`. */
export function draftFromConfig(body: unknown): DraftView {
  const [kind, ...others] = VIEW_KINDS.filter((each) => isObject(body) && body[`${each}Config`] != null);
  if (kind && others.length === 0) return draftOfKind(kind, body);

  const message = `Expected an object with ${kind ? 'only ' : ''}one of formConfig, dashboardConfig or chartConfig`;
  throw new InputError([{ path: '', message }]);
}

/** Like `draftFromConfig`, for a caller that knows which config the body must hold. */
export function draftOfKind(kind: ViewKind, body: unknown): DraftView {
  const key = `${kind}Config`;
  const read = <T>(schema: z.ZodType<T>) => parseInput(schema, isObject(body) ? body[key] : undefined, [key]);

  switch (kind) {
    case 'form': {
      const config = read(formConfigSchema);
      return formDraft(config.title, config.fields.map(fieldProps), config.submitText?.trim() || undefined);
    }
    case 'dashboard': {
      const config = read(dashboardConfigSchema);
      return dashboardDraft(config.title, config.widgets.map(toWidget));
    }
    case 'chart': {
      const config = read(chartConfigSchema);
      return chartDraft(config.title, chartProps(config.type, config.data, config.horizontal));
    }
  }
}

function fieldProps(config: z.infer<typeof fieldShape>): PropsOf<'Field'> {
  const rules = Object.entries(config).filter(([prop]) => prop in fieldRules && kindTakes(config.type, prop));
  return {
    label: config.label,
    name: config.name,
    input: config.type,
    ...(config.placeholder && { placeholder: config.placeholder }),
    ...(config.required && { required: true }),
    ...(kindTakes(config.type, 'options') && { options: config.options ?? [] }),
    ...Object.fromEntries(rules),
  };
}

function toWidget({ type, title, data }: z.infer<typeof widget>): Widget {
  switch (type) {
    case 'metric':
      return {
        type: 'Metric',
        props: { title, value: data.value ?? '', ...(data.label && { label: data.label }) },
      };
    case 'list':
      return { type: 'List', props: { title, items: data.items } };
    case 'chart':
      return {
        type: 'Chart',
        props: { title, ...chartProps(data.chartType ?? 'bar', data, data.horizontal) },
      };
  }
}

function chartProps(
  chart: z.infer<typeof chartKind>,
  { labels, values }: z.infer<typeof series>,
  sideways?: boolean | null,
): PropsOf<'Chart'> {
  return { chart, ...pairedRows(labels, values), ...(chart === 'bar' && sideways && { horizontal: true }) };
}

function report(context: z.RefinementCtx, path: PropertyKey[], message: string): void {
  context.addIssue({ code: 'custom', path, message });
}

/** The positions of the values that an earlier one already holds. */
function repeatedAt(values: string[]): number[] {
  return values.flatMap((value, index) => (values.indexOf(value) < index ? [index] : []));
}

function counted(items: unknown[], noun: string): string {
  return `${items.length} ${noun}${items.length === 1 ? '' : 's'}`;
}
