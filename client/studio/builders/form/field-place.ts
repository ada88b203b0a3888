import type { ViewNode } from '#shared/project/schema.ts';
import { trailTo } from '#shared/project/tree.ts';

/** In words, what the Form tab's flat list does not show about a field. Empty for a plain one. */
export function fieldPlace(root: ViewNode, id: string): string {
  const trail = trailTo(root, id) ?? [];
  const parts = trail.flatMap((node) => partName(node) ?? []);
  const facts = [
    ...(parts.length > 0 ? [`In ${parts.join(', ')}.`] : []),
    ...(trail.some(({ when }) => when) ? ['Shows only under a condition.'] : []),
  ];
  return facts.length > 0 ? `${facts.join(' ')} Change this in Design.` : '';
}

function partName({ type, props }: ViewNode): string | undefined {
  if (type === 'Step') return `the step "${props.title}"`;
  if (type === 'Tab') return `the tab "${props.label}"`;
  if (type === 'Group') return `the group "${props.label || props.name}"`;
  return type === 'Rows' ? `each row of "${props.label || props.name}"` : undefined;
}
