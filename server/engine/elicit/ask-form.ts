import { formatPath, getAt, setAt } from '#shared/bindings/path.ts';
import { resolve, type Scope } from '#shared/bindings/resolve.ts';
import { formName, isToggle } from '#shared/form/fields.ts';
import { fromArguments } from '#shared/form/from-arguments.ts';
import { readExactly } from '#shared/form/read-exactly.ts';
import { type FormReading, readForm, withoutBlanks } from '#shared/form/read-form.ts';
import { toArguments } from '#shared/form/to-arguments.ts';
import { asObject, isBlank, type JsonObject, toText } from '#shared/json.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { isExactForm } from '#shared/resource/add-ons.ts';
import { inTime } from '../check-arguments.ts';
import type { AskUser, Wanted } from './ask-user.ts';
import { fieldSchema, type ReadTool } from './field-schema.ts';
import { nextSlots, type Slot, slotsOf } from './form-slots.ts';

export interface FormAsking {
  title: string;
  form: NodeOf<'Form'>;
  /** The values that are known already. */
  given: JsonObject;
  /** The `input` and `data` that the form's bindings read. */
  call?: Scope;
  /** Whether optional fields are asked for too. */
  isWhole: boolean;
  ask: AskUser;
  readTool: ReadTool;
}

/** Asks for a form step by step, following its conditions, and again for what breaks its rules. Gives what it sends. */
export async function askForm({
  title,
  form,
  given,
  call,
  isWhole,
  ask,
  readTool,
}: FormAsking): Promise<{ args: JsonObject; scope: Scope }> {
  const isExact = isExactForm(form);
  const known = isExact ? fromArguments(form, given) : given;
  const asked = new Set<string>();
  let entered = known;

  for (;;) {
    const reading = inTime(() =>
      readForm(form, { ...call, state: { [formName(form)]: entered } }, undefined, readExactly),
    );
    if (!reading) throw new Error('Matching a pattern of the form took too long. Use a shorter value.');

    const errorAt = (slot: Slot) => errorOf(slot, reading);
    const isNew = ({ node, path }: Slot) =>
      !asked.has(keyOf({ node, path })) &&
      getAt(known, node.type === 'Rows' ? path.slice(0, -1) : path) === undefined;
    const slots = nextSlots(
      slotsOf(form, entered, reading).filter((slot) => errorAt(slot) || (isWhole && isNew(slot))),
    );
    if (slots.length === 0)
      return {
        args: isExact ? toArguments(form, reading) : withoutBlanks(reading.values),
        scope: reading.scope,
      };

    const wanted = slots.map(async (slot): Promise<Wanted> => {
      const wasTried = asked.has(keyOf(slot)) || !isBlank(getAt(entered, slot.path));
      return {
        ...(await wantedAt(slot, Boolean(errorAt(slot)), readTool)),
        problem: wasTried ? errorAt(slot) : undefined,
      };
    });
    const step = toText(resolve(slots[0]?.step?.props.title, reading.scope));
    entered = withRows(
      await ask(step ? `${title}: ${step}` : title, await Promise.all(wanted), withRoomFor(slots, entered)),
      slots,
    );
    for (const slot of slots) asked.add(keyOf(slot));
  }
}

/** Two fields that show under different conditions may share a name. */
function keyOf({ node, path }: Pick<Slot, 'node' | 'path'>): string {
  return `${node.id} ${formatPath(path)}`;
}

function errorOf({ node, path }: Slot, { errors }: FormReading): string | undefined {
  const written = path
    .map((step, at) => (typeof step === 'number' ? `[${step}]` : at ? `.${step}` : step))
    .join('');
  return errors.find((error) => error.id === node.id && error.path === written)?.message;
}

async function wantedAt(
  { node, path, scope, within }: Slot,
  hasError: boolean,
  readTool: ReadTool,
): Promise<Wanted> {
  if (node.type === 'Rows') {
    const title = `Add ${path.at(-1) ? 'another' : 'a'} row to ${node.props.label || node.props.name}`;
    return { path, required: false, schema: { type: 'boolean', title, default: false } };
  }

  const schema = await fieldSchema(node, scope, readTool);
  const isInRow = path.some((step) => typeof step === 'number');
  const required = Boolean(node.props.required) && (hasError || isInRow);
  const start = isToggle(node.props.input) ? { default: schema.default ?? false } : {};
  return { path, required, schema: { ...schema, ...start, title: [...within, schema.title].join(': ') } };
}

/** The rows that a form starts with do not exist until something is to go into them. */
function withRoomFor(slots: Slot[], values: JsonObject): JsonObject {
  let all = values;
  for (const { path } of slots)
    for (const [at, step] of path.entries()) {
      if (typeof step !== 'number') continue;
      const rows = getAt(all, path.slice(0, at));
      const isOffer = at === path.length - 1;
      const length = Math.max(Array.isArray(rows) ? rows.length : 0, isOffer ? step : step + 1);
      all = asObject(
        setAt(
          all,
          path.slice(0, at),
          Array.from({ length }, (_, row) => getAt(rows, [row]) ?? {}),
        ),
      );
    }
  return all;
}

/** A yes to the offer of a row becomes an empty row, and any other answer goes. */
function withRows(values: JsonObject, slots: Slot[]): JsonObject {
  return slots
    .filter(({ node }) => node.type === 'Rows')
    .reduce(
      (all, { path }) => asObject(setAt(all, path, getAt(all, path) === true ? {} : undefined)),
      values,
    );
}
