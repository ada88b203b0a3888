import type { Condition } from '../../project/schema.ts';
import type { DraftNode } from '../../starters/draft.ts';
import { slug, uniqueName } from '../../text/names.ts';
import type { Remarks } from '../remarks.ts';
import { fieldProps } from './field-props.ts';
import { readCondition, type Source } from './read-condition.ts';
import type { FieldWish } from './read-field.ts';

/** A field or a group of them, with the step that it is in. */
export interface FormPart {
  node: DraftNode;
  step?: number;
}

/** The fields as nodes, in their groups. A condition may read any other field, or one that is `present` already. */
export function formParts(wishes: FieldWish[], remarks: Remarks, present: Source[] = []): FormPart[] {
  const fields = fieldProps(wishes, remarks);
  const groups = groupNames(
    wishes,
    fields.flatMap(({ name }, at) => (wishes[at]?.group ? [] : name)),
  );
  const sources = fields.map((field, at) => ({
    path: ['state.form', groups.get(wishes[at]?.group ?? '') ?? [], field.name].flat().join('.'),
    field,
  }));

  const parts: FormPart[] = [];
  for (const [at, props] of fields.entries()) {
    const { when: said, group, step } = wishes[at] ?? {};
    const when = said
      ? conditionOf(said, [...sources.slice(at + 1), ...present, ...sources.slice(0, at)])
      : undefined;
    if (said && !when) remarks.unused.push(said);
    const node: DraftNode = { type: 'Field', props, ...(when && { when }) };
    if (group) addToGroup(parts, node, { label: group, name: groups.get(group) ?? '' }, step);
    else parts.push({ node, step });
  }
  return parts;
}

/** Reads `if topic is Other` or `unless employed`. */
export function conditionOf(said: string, sources: Source[]): Condition | undefined {
  return readCondition(said.replace(/^\w+ /, ''), sources, /^unless/i.test(said));
}

function groupNames(wishes: FieldWish[], fieldNames: string[]): Map<string, string> {
  const taken = new Set(fieldNames);
  return new Map(
    [...new Set(wishes.flatMap(({ group }) => group ?? []))].map((label) => {
      const name = uniqueName(slug(label, 'group'), taken);
      taken.add(name);
      return [label, name];
    }),
  );
}

/** A group that is optional may be left empty, which would excuse its required fields. */
function addToGroup(
  parts: FormPart[],
  field: DraftNode & { type: 'Field' },
  props: { label: string; name: string },
  step?: number,
): void {
  const known = parts.find(({ node }) => node.type === 'Group' && node.props.name === props.name)?.node;
  const group: DraftNode = known?.type === 'Group' ? known : { type: 'Group', props, children: [] };
  if (!known) parts.push({ node: group, step });
  if (field.props.required) group.props.required = true;
  group.children?.push(field);
}
