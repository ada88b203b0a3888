import { endOf, type Place, placeOf } from '#shared/edits/places.ts';
import type { NodeOf, ViewNode } from '#shared/project/schema.ts';
import { nodesOfType, trailTo } from '#shared/project/tree.ts';

/** After the last field, but outside any group, rows or condition, which the Form tab does not show. */
export function newFieldPlace(form: NodeOf<'Form'>): Place {
  const encloses = ({ type, when }: ViewNode) => type === 'Group' || type === 'Rows' || Boolean(when);

  for (const field of nodesOfType(form, 'Field').reverse()) {
    const outermost = trailTo(form, field.id)?.slice(1).find(encloses) ?? field;
    if (outermost.type === 'Step' || outermost.type === 'Tab') continue;
    const { parent, index } = placeOf(form, outermost.id);
    return { parent, index: index + 1 };
  }
  return endOf(nodesOfType(form, 'Step').find(({ when }) => !when) ?? form);
}
