import { type Fault, fault } from '../rules.ts';
import { type Element, lineage, tagText } from './read-html.ts';

const NEEDS_NONE = /^(hidden|submit|reset|button|image)$/i;
const NAMING = ['aria-label', 'aria-labelledby', 'title'];
const MOST_NAMED = 5;

/** The fields of a page that nothing names. A placeholder is no label: it goes once something is typed. */
export function labelFaults(elements: Element[]): Fault[] {
  const labels = elements.filter(({ tag }) => tag === 'label');
  const named = new Set(labels.flatMap(({ attributes }) => attributes.get('for') ?? []));

  const bare = elements.filter((element) => {
    const { tag, attributes } = element;
    if (!/^(input|select|textarea)$/.test(tag) || NEEDS_NONE.test(attributes.get('type') ?? '')) return false;
    if (named.has(attributes.get('id') ?? '') || NAMING.some((name) => attributes.get(name))) return false;
    return !lineage(element).some((each) => each.tag === 'label' || isHidden(each));
  });
  if (bare.length === 0) return [];

  const more = bare.length > MOST_NAMED ? ` and ${bare.length - MOST_NAMED} more` : '';
  const message = `Nothing labels ${bare.slice(0, MOST_NAMED).map(tagText).join(', ')}${more}.`;
  return [fault('unlabelled', message, 'Give each field a <label>, or an aria-label.')];
}

/** Whether the markup itself keeps an element from being read. */
export function isHidden({ attributes }: Element): boolean {
  return (
    attributes.has('hidden') ||
    attributes.get('aria-hidden') === 'true' ||
    /display\s*:\s*none/i.test(attributes.get('style') ?? '')
  );
}
