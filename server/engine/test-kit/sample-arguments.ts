import { asObject, type JsonObject } from '#shared/json.ts';
import { requiredOf } from '#shared/tools/json-schema.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { argumentCheck } from '../check-arguments.ts';

const DEEPEST = 6;
const DAY_MS = 86_400_000;
/** A form's limits on dates are not in its schema, so several are tried. */
const DAYS_AHEAD = [0, 30, -30, 3650, -11_000];
const SHAPES = ['Sample', '+15555550100', 'ABC-123', 'AB-1234', 'AB123', 'a1'];

interface Way {
  date: Date;
  /** Whether optional inputs are given too, since one may be required only in some cases. */
  isFull: boolean;
}

/** Arguments that pass a tool's checks: those of its examples, or else made up from its schema. */
export function sampleArguments(tool: ResolvedTool, known: JsonObject = {}): JsonObject | undefined {
  const examples = [tool.source, tool.mock].flatMap((source) =>
    source?.type === 'examples' ? source.examples.filter(({ error }) => !error) : [],
  );
  const ways = [false, true].flatMap((isFull) =>
    DAYS_AHEAD.map((days) => ({ isFull, date: new Date(Date.now() + days * DAY_MS) })),
  );
  const madeUp = ways.map((way) => asObject(sampleOf(tool.inputSchema, way, 0)));
  const check = argumentCheck(tool);

  return [...examples.map((example) => ({ ...madeUp[0], ...example.arguments })), ...madeUp]
    .map((args) => ({ ...args, ...known }))
    .find((args) => passes(() => check(args)));
}

function sampleOf(schema: JsonObject, way: Way, depth: number): unknown {
  const [given] = [schema.const, listOf(schema.examples)[0], schema.default, ...listOf(schema.enum)].filter(
    // An unticked box or an empty text would not do for a required input.
    (value) =>
      value !== undefined && value !== null && value !== '' && (value !== false || 'const' in schema),
  );
  if (given !== undefined || depth > DEEPEST) return given;
  const inner = (child: unknown) => sampleOf(asObject(child), way, depth + 1);
  const variant = listOf(schema.anyOf ?? schema.oneOf).find((each) => asObject(each).type !== 'null');
  if (variant && !schema.properties) return inner(variant);

  switch ([schema.type].flat().find((type) => type !== 'null')) {
    case 'object': {
      const properties = asObject(schema.properties);
      const names = way.isFull ? Object.keys(properties) : requiredOf(schema);
      return Object.fromEntries(names.map((name) => [name, inner(properties[name])]));
    }
    case 'array': {
      const choices = listOf(asObject(schema.items).enum);
      const length = Math.min(Math.max(Number(schema.minItems ?? 1), 1), 100);
      return Array.from({ length }, (_, index) => choices[index] ?? inner(schema.items));
    }
    case 'boolean':
      return true;
    case 'integer':
    case 'number':
      return sampleNumber(schema);
    default:
      return sampleText(schema, way.date.toISOString());
  }
}

function sampleNumber(schema: JsonObject): number {
  const least = Number(schema.minimum ?? Number(schema.exclusiveMinimum ?? 0) + 1);
  const most = Number(schema.maximum ?? Number(schema.exclusiveMaximum ?? Infinity) - 1);
  const step = schema.multipleOf;
  return Math.min(typeof step === 'number' ? Math.ceil(least / step) * step : least, most);
}

function sampleText(
  { format, pattern, minLength = 0, maxLength = Infinity }: JsonObject,
  now: string,
): string {
  const byFormat: Record<string, string | undefined> = {
    date: now.slice(0, 10),
    'date-time': now,
    time: '12:00:00Z',
    email: 'someone@example.com',
    uri: 'https://example.com/',
    uuid: '00000000-0000-4000-8000-000000000001',
  };
  const runs = Array.from({ length: 16 }, (_, index) => ['1', 'A', 'a'].map((one) => one.repeat(index + 1)));
  const texts = [...SHAPES, now.slice(0, 16), '12:00', ...runs.flat()].map((text) =>
    text.padEnd(Math.min(Number(minLength), 10_000), text.at(-1)).slice(0, Number(maxLength)),
  );
  const fits = (text: string) => passes(() => new RegExp(String(pattern ?? ''), 'u').test(text));
  return byFormat[String(format)] ?? texts.find(fits) ?? 'Sample';
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function passes(check: () => unknown): boolean {
  try {
    return Boolean(check());
  } catch {
    return false;
  }
}
