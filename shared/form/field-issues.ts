import { bindingsIn } from '../bindings/resolve.ts';
import { kindTakes } from '../catalog/forms.ts';
import { toText } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';
import { MOST_STARS, toChoices } from './fields.ts';
import { compilePattern, limitsOf, readField } from './read-field.ts';
import { hasSlowPattern } from './slow-pattern.ts';

type Field = PropsOf<'Field'>;

/** A prop, and what is wrong with it. */
type Fault = [prop: string, words: string];

/** What is wrong with a field's own settings. */
export function fieldIssues(field: Field): { prop: string; message: string }[] {
  if (!field.label.trim()) return [{ prop: 'label', message: `The field "${field.name}" needs a label.` }];

  const faults = [optionsFault(field), patternFault(field), limitFault(field), lengthFault(field)]
    .filter((fault) => fault !== undefined)
    .filter(([prop]) => kindTakes(field.input, prop));
  const all = faults.length > 0 ? faults : defaultFaults(field);
  return all.map(([prop, words]) => ({ prop, message: `"${field.label}" ${words}` }));
}

function isFixed(value: unknown): boolean {
  return toText(value) !== '' && bindingsIn(value).length === 0;
}

function optionsFault({ options, tool }: Field): Fault | undefined {
  if (tool || typeof options === 'string') return undefined;
  const values = toChoices(options).map(({ value }) => String(value));
  const repeated = values.find((value, index) => values.indexOf(value) < index);
  if (values.length === 0) return ['options', 'needs at least one option.'];
  return repeated === undefined ? undefined : ['options', `has the option "${repeated}" twice.`];
}

function patternFault(field: Field): Fault | undefined {
  const { pattern } = field;
  if (hasSlowPattern(field)) {
    const advice =
      'Let each character match in only one way: write a+ for (a+)+, or \\w+( \\w+)* for (\\w+ ?)+.';
    return ['pattern', `has a pattern that could freeze the view on some text. ${advice}`];
  }
  if (!pattern || !isFixed(pattern) || compilePattern(pattern)) return undefined;
  return ['pattern', `has a pattern that is not a regular expression: ${pattern}`];
}

function limitFault(field: Field): Fault | undefined {
  const { input, name, label } = field;
  const isDate = input.startsWith('date');
  const limits = limitsOf(field);

  for (const prop of ['min', 'max'] as const) {
    const { error } = readField({ name, label, input: isDate ? input : 'number' }, limits[prop]);
    if (error && isFixed(limits[prop])) return [prop, `cannot have the limit "${limits[prop]}". ${error}`];
  }

  const { min = '', max = '' } = limits;
  if (isFixed(min) && isFixed(max) && (isDate ? min > max : Number(min) > Number(max)))
    return ['max', 'has a minimum above its maximum.'];
  return input === 'rating' && Number(max) > MOST_STARS
    ? ['max', `can have at most ${MOST_STARS} stars.`]
    : undefined;
}

function lengthFault({ minLength = 0, maxLength = Infinity }: Field): Fault | undefined {
  return minLength > maxLength ? ['minLength', 'has a minimum length above its maximum.'] : undefined;
}

/** Text may start as a prefix to complete, and no pattern may run here, where nothing could stop it. */
function defaultFaults({ name, label, input, options, tool, max, ...rest }: Field): Fault[] {
  if (!isFixed(rest.default) || typeof options === 'string' || kindTakes(input, 'pattern')) return [];
  const range = input === 'multiselect' ? {} : { min: rest.min, max, step: rest.step };
  const limits = bindingsIn(range).length > 0 ? {} : range;
  const { error } = readField({ name, label, input, options, tool, ...limits }, rest.default);
  return error && !(input === 'slider' && limits !== range)
    ? [['default', `cannot start as ${JSON.stringify(rest.default)}. ${error}`]]
    : [];
}
