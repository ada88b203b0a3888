import { createContext, type ReactNode, useContext } from 'react';
import { toText } from '#shared/json.ts';
import type { Dataset, ViewNode } from '#shared/project/schema.ts';
import { tableOfRecords } from '#shared/query/data-table.ts';
import { datasetOf } from '#shared/query/widget-data.ts';
import { SelectField } from '#ui/select-field.tsx';
import { useEditor } from '../state/studio.ts';
import { TextControl } from './simple-controls.tsx';
import type { ControlProps } from './spec.ts';

/** The names of the columns that the node being edited has, if they are known. */
export const ColumnNames = createContext<string[] | undefined>(undefined);

/** The columns of a node's dataset, or of its typed-in rows. */
export function columnNamesOf(node: ViewNode, datasets: Dataset[]): string[] | undefined {
  const rows = 'rows' in node.props && !('tool' in node.props) && node.props.rows;
  const typed = Array.isArray(rows) ? tableOfRecords(rows) : undefined;
  return (datasets.find(({ id }) => id === datasetOf(node)) ?? typed)?.columns.map(({ name }) => name);
}

/** One of the project's datasets. */
export function DatasetControl({ label, hint, value, onChange }: ControlProps): ReactNode {
  const datasets = useEditor(({ shown }) => shown.project.datasets);
  if (datasets.length === 0 && !value) return null;

  const options = datasets.map(({ id, name }) => ({ value: id, label: name }));
  return <KnownOrStray {...{ label, hint, options, onChange }} value={toText(value)} noun="dataset" />;
}

/** One of the node's columns. It is typed if they come from a binding or a tool. */
export function ColumnControl(props: ControlProps): ReactNode {
  const names = useContext(ColumnNames);
  if (!names) return <TextControl {...props} />;

  const { label, hint, value, required, onChange } = props;
  const options = names.map((name) => ({ value: name, label: name }));
  return (
    <KnownOrStray
      {...{ label, hint, options }}
      value={toText(value)}
      noun="column"
      onChange={(name) => onChange(name ?? (required ? '' : undefined))}
    />
  );
}

interface Props extends Pick<ControlProps, 'label' | 'hint' | 'onChange'> {
  noun: string;
  value: string;
  options: { value: string; label: string }[];
}

function KnownOrStray({ noun, value, options, onChange, ...field }: Props): ReactNode {
  const isStray = value !== '' && !options.some((option) => option.value === value);
  return (
    <SelectField
      {...field}
      error={isStray ? `There is no ${noun} “${value}”.` : undefined}
      value={value}
      options={[{ value: '', label: 'None' }, ...options, ...(isStray ? [{ value, label: value }] : [])]}
      onChange={(next) => onChange(next || undefined)}
    />
  );
}
