import { toChoices } from '../../form/fields.ts';
import { toText } from '../../json.ts';
import type { Condition, PropsOf } from '../../project/schema.ts';
import type { DraftNode, DraftView } from '../../starters/draft.ts';

const SIGNS: Record<string, string> = {
  equals: '=',
  notEquals: '!=',
  greaterThan: '>',
  lessThan: '<',
  atLeast: '>=',
  atMost: '<=',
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
    case 'Metric': {
      const { title, value, dataset, column = '', aggregate = column ? 'sum' : 'count', label } = node.props;
      return words(
        `${title}=${dataset ? `${aggregate}(${column})` : value}`,
        ...numbers(node.props),
        label && `(${label})`,
      );
    }
    case 'List': {
      const lines = [node.props.items]
        .flat()
        .map((item) => (typeof item === 'object' ? `${item.label}=${item.value}` : item));
      return `${node.props.title} [${lines.join(';')}]`;
    }
    case 'Chart':
      return chart(node.props);
    case 'Table': {
      const { title, columns, sort, descending, pageSize, where } = node.props;
      const shown = `table(${columns?.map(({ name }) => name).join(';') ?? ''})`;
      return words(
        title,
        shown,
        sort && `sort=${sort}`,
        descending && 'descending',
        pageSize && `page=${pageSize}`,
        ...numbers({ where }),
      );
    }
    case 'Filter':
      return `filter ${node.props.column ?? 'search'}`;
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

function chart(props: PropsOf<'Chart'>): string {
  const { title, horizontal, stacked, rows, x, y, series, facet, aggregate, timeUnit, sort, top } = props;
  const points = Array.isArray(rows)
    ? rows.map((row) => `${row.series ? `${row.series}/` : ''}${row.label}=${row.value}`)
    : [];
  const data =
    x === 'label'
      ? points.join(';')
      : words(
          aggregate,
          y && String(y),
          `by ${x}`,
          timeUnit,
          series && `and ${series}`,
          facet && `for each ${facet}`,
        );
  return words(
    title,
    horizontal && 'horizontal',
    stacked && 'stacked',
    `${props.chart}(${data})`,
    sort && `sort=${sort}`,
    top && `top=${top}`,
    ...numbers(props),
  );
}

function numbers({
  format,
  currency,
  decimals,
  where = [],
}: Pick<PropsOf<'Chart'>, 'format' | 'currency' | 'decimals' | 'where'>) {
  const tests = where.map(({ column, op, value }) => `where ${column}${SIGNS[op] ?? ` ${op} `}${value}`);
  return [currency ?? format, decimals !== undefined && `decimals=${decimals}`, ...tests];
}

function condition({ path, op, value }: Condition): string {
  return `${path.replace('state.form.', '')}${SIGNS[op] ?? ` ${op} `}${toText(value)}`.trim();
}

function words(...given: (string | false | 0 | undefined)[]): string {
  return given.filter(Boolean).join(' ');
}
