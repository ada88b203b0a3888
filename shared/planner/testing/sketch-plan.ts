import type { DraftNode } from '../../starters/draft.ts';
import type { Plan } from '../plan.ts';
import { sketchWidget } from './sketch-widget.ts';

/** A plan on one line, for tests: `Title | Label:input* | …`, then anything unused. */
export function sketch(planned: Plan): string {
  if (!planned.ok) return 'not understood';
  const { draft, unused } = planned;
  return [draft.title, ...parts(draft.root), ...unused.map((phrase) => `unused: ${phrase}`)].join(' | ');
}

function parts(node: DraftNode): string[] {
  const isSample = 'sample' in node.props && node.props.sample;
  return ownParts(node).map((part) => (isSample ? `sample ${part}` : part));
}

function ownParts(node: DraftNode): string[] {
  const children = node.children?.flatMap(parts) ?? [];
  switch (node.type) {
    case 'Page':
      return node.props.description ? [node.props.description, ...children] : children;
    case 'Form':
      return node.props.submitText === 'Submit'
        ? children
        : [...children, `button: ${node.props.submitText}`];
    case 'Field': {
      const { label, input, required, options, placeholder } = node.props;
      const rules = Object.entries(node.props).filter(([prop]) => /^(min|max|step|default)/.test(prop));
      const kind = [
        input === 'text' || input === 'select' ? '' : `:${input}`,
        options ? `[${[options].flat().join(';')}]` : '',
        ...rules.map(([prop, value]) => ` ${prop}=${value}`),
      ].join('');
      return [`${label}${kind}${required ? '*' : ''}${placeholder ? ` <${placeholder}>` : ''}`];
    }
    case 'Metric':
    case 'Chart':
    case 'Table':
    case 'Filter':
      return [sketchWidget(node)];
    case 'List': {
      const { title, items } = node.props;
      const lines = [items]
        .flat()
        .map((item) => (typeof item === 'object' ? `${item.label}=${item.value}` : item));
      return [`${title} [${lines.join(';')}]`];
    }
    default:
      return children;
  }
}
