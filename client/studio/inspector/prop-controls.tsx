import { type ReactNode, useState } from 'react';
import { getAt, setAt } from '#shared/bindings/path.ts';
import { soleBinding } from '#shared/bindings/resolve.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import { ColumnControl, DatasetControl } from './data-controls.tsx';
import { Entries, NumbersControl, OptionsControl } from './list-controls.tsx';
import {
  ChoiceControl,
  JsonControl,
  NameControl,
  NumberControl,
  SwitchControl,
  TextControl,
} from './simple-controls.tsx';
import { type ControlProps, type Spec, sentenceCase, variantsOf } from './spec.ts';
import { ArgumentsControl, TargetControl, ToolControl } from './tool-controls.tsx';

type Control = (props: ControlProps) => ReactNode;

const NAMED: Partial<Record<NonNullable<Spec['control']>, Control>> = {
  tool: ToolControl,
  dataset: DatasetControl,
  column: ColumnControl,
  target: TargetControl,
  options: OptionsControl,
  name: NameControl,
  statePath: NameControl,
};

interface Props {
  spec: Spec;
  values: JsonObject;
  /** Which props to show. All, if left out. */
  shows?(name: string): boolean;
  /** A control to use for a prop, in place of the one that its type would get. */
  custom?(name: string, spec: Spec): Control | undefined;
  errorAt?(name: string): string | undefined;
  /** Inputs of the tool that are sent some other way than by `arguments`. */
  sent?: string[];
  onChange(name: string, value: unknown): string | undefined;
}

/** A control for each prop of an object, chosen by its schema. */
export function PropControls({
  spec,
  values,
  shows,
  custom,
  errorAt,
  sent = [],
  onChange,
}: Props): ReactNode {
  return Object.entries(spec.properties ?? {}).map(([name, prop]) => {
    if (shows && !shows(name)) return null;
    const props: ControlProps = {
      label: prop.title ?? sentenceCase(name),
      hint: prop.description,
      error: errorAt?.(name),
      spec: prop,
      value: getAt(values, [name]),
      required: spec.required?.includes(name),
      onChange: (value) => onChange(name, value),
    };
    if (prop.control === 'arguments') {
      // A call's arguments wait for its tool. An intent has none to wait for.
      const waits = spec.properties?.tool && !values.tool && !props.value;
      return waits ? null : <ArgumentsControl key={name} {...props} tool={values.tool} skip={sent} />;
    }

    const typed = typedPart(prop);
    const Typed = custom?.(name, prop) ?? controlFor(typed);
    return typed === prop ? (
      <Typed key={name} {...props} />
    ) : (
      <TypedOrBound key={name} {...props} spec={typed} Typed={Typed} />
    );
  });
}

/** For a prop that takes either a binding or something that no text box can hold: that other thing. */
function typedPart(spec: Spec): Spec {
  const others = variantsOf(spec).filter(({ control }) => control !== 'binding');
  const [other] = others;
  const needsOwnControl = other && (other.enum || ['array', 'object', 'boolean'].includes(other.type ?? ''));
  if (!needsOwnControl || others.length === variantsOf(spec).length) return spec;
  return others.length === 1 ? other : { anyOf: others };
}

function controlFor(spec: Spec): Control {
  const variants = variantsOf(spec);
  const all = (...types: string[]) => variants.every(({ type }) => types.includes(type ?? ''));
  const named = spec.control && NAMED[spec.control];

  if (named) return named;
  if (variants.every((variant) => variant.enum || 'const' in variant)) return ChoiceControl;
  if (all('boolean')) return SwitchControl;
  if (all('number', 'integer')) return NumberControl;
  if (spec.properties) return NestedControl;
  if (spec.items?.properties) return EntriesControl;
  if (spec.items && variantsOf(spec.items).every(({ type }) => type === 'number' || type === 'null'))
    return NumbersControl;
  return all('array', 'object') ? JsonControl : TextControl;
}

function TypedOrBound({ Typed, ...props }: ControlProps & { Typed: Control }): ReactNode {
  const isBound = typeof props.value === 'string' && soleBinding(props.value) !== undefined;
  // Until a new value is entered, the old one stays, whichever control is showing.
  const [switched, setSwitched] = useState<{ from: boolean }>();
  const showsBinding = switched?.from === isBound ? !isBound : isBound;
  const value = showsBinding === isBound ? props.value : undefined;

  function change(next: unknown) {
    const refusal = props.onChange(next);
    if (!refusal) setSwitched(next === undefined && showsBinding ? { from: false } : undefined);
    return refusal;
  }

  return (
    <div className="relative">
      {showsBinding ? (
        <TextControl
          {...props}
          hint="Type {{ to choose from the data."
          spec={{ type: 'string' }}
          value={value}
          onChange={change}
        />
      ) : (
        <Typed {...props} value={value} onChange={change} />
      )}
      <button
        type="button"
        aria-label={`${showsBinding ? 'Type in' : 'Bind'} ${props.label.toLowerCase()}`}
        className="absolute -top-1 right-0 h-6 cursor-pointer font-medium text-accent-ink text-xs hover:underline"
        onClick={() => setSwitched(showsBinding === isBound ? { from: isBound } : undefined)}
      >
        {showsBinding ? 'Type in' : 'Bind'}
      </button>
    </div>
  );
}

/** An object that may be left out. Its first prop brings it into being, and takes it away again. */
function NestedControl({ label, hint, spec, value, onChange }: ControlProps): ReactNode {
  const [first] = Object.keys(spec.properties ?? {});
  const change = (name: string, next: unknown) =>
    onChange(name === first && next === undefined ? undefined : setAt(value, [name], next));

  return (
    <fieldset className="flex min-w-0 flex-col gap-2.5 rounded-control border border-line bg-subtle p-2">
      <legend className="px-1 font-medium text-xs" title={hint}>
        {label}
      </legend>
      <PropControls
        spec={spec}
        values={asObject(value)}
        shows={(name) => name === first || Boolean(value)}
        onChange={change}
      />
    </fieldset>
  );
}

function EntriesControl({ label, spec: { items = {} }, value, onChange }: ControlProps): ReactNode {
  const fresh = Object.fromEntries(
    (items.required ?? []).map((name) => [name, items.properties?.[name]?.enum?.[0] ?? '']),
  );
  return (
    <Entries {...{ label, fresh, onChange }} noun="entry" entries={Array.isArray(value) ? value : []}>
      {(entry, change) => (
        <PropControls
          spec={items}
          values={asObject(entry)}
          onChange={(name, next) => change(setAt(entry, [name], next))}
        />
      )}
    </Entries>
  );
}
