import { holds } from '#shared/bindings/condition.ts';
import { formatPath, getAt, type Path } from '#shared/bindings/path.ts';
import type { Scope } from '#shared/bindings/resolve.ts';
import { type InputNode, inputsOf } from '#shared/form/fields.ts';
import type { FormReading } from '#shared/form/read-form.ts';
import type { JsonObject } from '#shared/json.ts';
import type { NodeOf, ViewNode } from '#shared/project/schema.ts';
import { trailTo } from '#shared/project/tree.ts';

/** A place in a form that takes an answer: a field, or the offer of one more row. */
export interface Slot {
  node: NodeOf<'Field'> | NodeOf<'Rows'>;
  /** Of the field's value, or of the row that would be added. */
  path: Path;
  scope: Scope;
  /** The labels of the groups and rows around it. */
  within: string[];
  step?: NodeOf<'Step'>;
  /** Its conditions and props as text, to see which other answers it depends on. */
  reads: string;
}

/** The slots that show with the values entered so far, in the form's order. */
export function slotsOf(form: NodeOf<'Form'>, entered: JsonObject, reading: FormReading): Slot[] {
  function inside(parent: ViewNode, outer: Pick<Slot, 'path' | 'scope' | 'within' | 'reads'>): Slot[] {
    return inputsOf(parent)
      .filter(({ conditions }) => conditions.every((when) => holds(when, outer.scope)))
      .flatMap(({ node, conditions }) => {
        const reads = outer.reads + JSON.stringify([conditions, node.props]);
        return slotsAt(node, { ...outer, reads, path: [...outer.path, node.props.name] });
      });
  }

  function slotsAt(node: InputNode, place: Omit<Slot, 'node'>): Slot[] {
    const step = trailTo(form, node.id)?.findLast((each) => each.type === 'Step');
    if (node.type === 'Field') return [{ ...place, node, step }];

    const label = node.props.label || node.props.name;
    if (node.type === 'Group') return inside(node, { ...place, within: [...place.within, label] });

    const rows = getAt(entered, place.path);
    const length = Math.max(Array.isArray(rows) ? rows.length : 0, node.props.min ?? 0);
    const fields = Array.from({ length }, (_, at) => {
      const path = [...place.path, at];
      const scope = { ...place.scope, item: reading.seen[`.${formatPath(path)}`] };
      return inside(node, { ...place, path, scope, within: [...place.within, `${label} ${at + 1}`] });
    });
    const offer =
      length < (node.props.max ?? Infinity) ? [{ ...place, node, step, path: [...place.path, length] }] : [];
    return [...fields.flat(), ...offer];
  }

  return inside(form, { path: [], scope: reading.scope, within: [], reads: '' });
}

/** Those of the open slots that can be asked together: in the first one's step, and needing no answer of each other. */
export function nextSlots(open: Slot[]): Slot[] {
  const together: Slot[] = [];
  const waiting: Slot[] = [];
  for (const slot of open.filter(({ step }) => step === open[0]?.step)) {
    const waits = [...together, ...waiting].some((other) => dependsOn(slot, other));
    (waits ? waiting : together).push(slot);
  }
  return together;
}

function dependsOn({ reads }: Slot, { node }: Slot): boolean {
  const name = node.props.name.replace(/\W/g, '\\$&');
  return new RegExp(`\\b(state|item)[^ }]*?(\\.|\\[\\W+)${name}(?!\\w)`).test(reads);
}
