import '../parts/input.css';
import './filter.css';
import { type ComponentProps, type ReactNode, useEffect, useState } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { messageOf } from '#shared/error-message.ts';
import { isBlank, type JsonObject, toText } from '#shared/json.ts';
import { filterArguments } from '#shared/query/filters.ts';
import { type WidgetData, widgetData } from '#shared/query/widget-data.ts';
import { resultText } from '#shared/tool-result.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

const TYPING_PAUSE_MS = 250;

/** Calls the view's tool again with its value, and tells the model what the user now sees. */
export function Filter({ node, props }: NodeProps<'Filter'>): ReactNode {
  const { scope, refresh, host, toast } = useRuntime();
  const answer = widgetData(node, scope);
  const facts = answer && 'problem' in answer ? {} : (answer ?? {});
  const [typed, setTyped] = useState<JsonObject>();

  const { input } = props;
  const label = toText(props.label);
  const names = filterArguments(node.props);
  // A host that reopens a conversation may give a view its result alone, which holds the arguments too.
  const values = {
    ...Object.fromEntries(names.map((name) => [name, getAt(scope.input ?? scope.data, [name])])),
    ...typed,
  };

  async function apply(changes: JsonObject) {
    setTyped(undefined);
    try {
      const result = await refresh(changes);
      if (result) host.updateContext?.(`The user is looking at: ${resultText(result)}`).catch(() => {});
    } catch (error) {
      toast(messageOf(error), 'danger');
    }
  }

  useEffect(() => {
    const timer =
      typed && setTimeout(apply, input === 'select' ? 0 : TYPING_PAUSE_MS, sendable(typed, input));
    return () => clearTimeout(timer);
  }, [typed]);

  const control = (name = '', end = '') => ({
    className: 'mv-input',
    'aria-label': `${label}${end}`,
    'data-set': !isBlank(values[name]) || undefined,
    value: [values[name]].flat().map(toText).join(', '),
    onChange: ({ target }: { target: { value: string } }) => setTyped({ ...typed, [name]: target.value }),
  });
  const isSet = names.some((name) => !isBlank(values[name]));

  return (
    <fieldset className="mv-filter" data-node={node.id} data-range={names.length > 1 || undefined}>
      <legend className="mv-muted">
        <span data-prop="label">{label}</span>
        {isSet && (
          <button
            type="button"
            className="mv-filter-clear"
            aria-label={`Clear ${label}`}
            onClick={() => apply(Object.fromEntries(names.map((name) => [name, undefined])))}
          >
            Clear
          </button>
        )}
      </legend>
      <div className="mv-row">
        {input === 'search' && <input {...control(names[0])} type="search" placeholder="Any column" />}
        {input === 'select' && <Choice {...control(names[0])} facts={facts} />}
        {names.length > 1 && (
          <>
            <input
              {...control(names[0], ' from')}
              {...rangeEnd(input, values[names[0] ?? ''], facts.min, 0)}
            />
            <span aria-hidden>–</span>
            <input {...control(names[1], ' to')} {...rangeEnd(input, values[names[1] ?? ''], facts.max, 1)} />
          </>
        )}
      </div>
      {answer && 'problem' in answer && <p className="mv-muted">{answer.problem}</p>}
    </fieldset>
  );
}

function Choice({
  facts,
  ...control
}: ComponentProps<'select'> & { facts: WidgetData['Filter'] }): ReactNode {
  // What the model passed may be spelled otherwise, or be several values.
  const options = new Set([...(facts.options ?? []), toText(control.value)].filter(Boolean));
  return (
    <select {...control}>
      <option value="">All</option>
      {[...options].map((option) => (
        <option key={option}>{option}</option>
      ))}
      {facts.more && <option disabled>{`and ${facts.more} rarer ones`}</option>}
    </select>
  );
}

/** An end that is not set shows the data's own, so that a date picker opens where the data is. */
function rangeEnd(input: string, value: unknown, limit: unknown, end: number): ComponentProps<'input'> {
  if (input === 'numberRange') return { type: 'number', step: 'any', placeholder: toText(limit) };
  return { type: 'date', value: value === '' ? '' : dayOf(toText(value ?? limit), end) };
}

/** The first or last day of a year or a month. */
function dayOf(date: string, end: number): string {
  const [, year, month] = /^(\d{4})(?:-(\d\d))?$/.exec(date) ?? [];
  if (!year) return date.slice(0, 10);
  const day = end
    ? Date.UTC(Number(year), Number(month ?? 12), 0)
    : Date.UTC(Number(year), Number(month ?? 1) - 1);
  return new Date(day).toISOString().slice(0, 10);
}

function sendable(typed: JsonObject, input: string): JsonObject {
  const read = (value: unknown) =>
    value === '' ? undefined : input === 'numberRange' ? Number(value) : value;
  return Object.fromEntries(Object.entries(typed).map(([name, value]) => [name, read(value)]));
}
