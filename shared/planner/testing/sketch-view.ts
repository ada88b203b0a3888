import { toChoices } from '../../form/fields.ts';
import { toText } from '../../json.ts';
import type { Condition, PropsOf } from '../../project/schema.ts';
import type { DraftNode, DraftView } from '../../starters/draft.ts';

import { sketchWidget } from './sketch-widget.ts';

const SIGNS: Record<string, string> = {
  equals: '=',
  notEquals: '≠',
  greaterThan: '>',
  lessThan: '<',
};

/** A view on one line, for tests: `Title | Label:input* | step "You" { … } | …`. */
export function sketchView({ title, root }: DraftView): string {
  return [title, ...parts(root)].join(' | ');
}

function parts(node: DraftNode): string[] {
  const isSample = 'sample' in node.props && node.props.sample;
  return ownParts(node).map((part) =>
    words(isSample && 'sample', part, node.when && `if ${condition(node.when)}`),
  );
}

function ownParts(node: DraftNode): string[] {
  const children = node.children?.flatMap(parts) ?? [];
  const around = (name: string) => [`${name} { ${children.join(' | ')} }`];
  switch (node.type) {
    case 'Page':
      return node.props.description ? [node.props.description, ...children] : children;
    case 'Form': {
      const { submitText = 'Submit', successText } = node.props;
      return [
        ...children,
        ...(submitText === 'Submit' ? [] : [`button: ${submitText}`]),
        ...(successText ? [`then: ${successText}`] : []),
      ];
    }
    case 'Step':
      return around(`step ${node.props.title}`);
    case 'Grid':
      return node.props.columns ? around(`columns ${node.props.columns}`) : children;
    case 'Group':
    case 'Rows':
      return around(`${node.type.toLowerCase()} ${node.props.label}`);
    default:
      return [leaf(node) ?? children].flat();
  }
}

function leaf(node: DraftNode): string | undefined {
  switch (node.type) {
    case 'Field':
      return field(node.props);
    case 'Metric':
    case 'Chart':
    case 'Table':
    case 'Filter':
      return sketchWidget(node);
    case 'List': {
      const lines = [node.props.items]
        .flat()
        .map((item) => (typeof item === 'object' ? `${item.label}=${item.value}` : item));
      return `${node.props.title} [${lines.join(';')}]`;
    }
    case 'Heading':
    case 'Text':
    case 'Callout':
      return `${node.type.toLowerCase()}: ${node.props.text}`;
    default:
      return node.type === 'Divider' ? 'divider' : undefined;
  }
}

function field(props: PropsOf<'Field'>): string {
  const { label, input, required, options, placeholder, help } = props;
  const rules = Object.entries(props).filter(([prop]) => /^(min|max|step|default|pattern)/.test(prop));
  const kind = [
    input === 'text' || input === 'select' ? '' : `:${input}`,
    options
      ? `[${toChoices(options)
          .map((choice) => choice.label)
          .join(';')}]`
      : '',
    ...rules.map(([prop, value]) => ` ${prop}=${value}`),
  ].join('');
  return words(
    `${label}${kind}${required ? '*' : ''}`,
    placeholder && `<${placeholder}>`,
    help && `help: ${help}`,
  );
}

function condition({ path, op, value }: Condition): string {
  return `${path.replace('state.form.', '')}${SIGNS[op] ?? ` ${op} `}${toText(value)}`.trim();
}

function words(...given: (string | false | 0 | undefined)[]): string {
  return given.filter(Boolean).join(' ');
}
