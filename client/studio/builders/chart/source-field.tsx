import type { ReactNode } from 'react';
import { SelectField } from '#ui/select-field.tsx';
import { useEditor } from '../../state/studio.ts';
import type { ChartEditor } from './use-chart-editor.ts';

/** Where a chart's rows come from, once the project has a dataset to choose. */
export function SourceField({ editor }: { editor: ChartEditor }): ReactNode {
  const datasets = useEditor(({ shown }) => shown.project.datasets);
  const { dataset: chosen = '' } = editor.props;
  if (datasets.length === 0 && !chosen) return null;

  const isGone = chosen !== '' && !datasets.some(({ id }) => id === chosen);
  const options = [
    { value: '', label: 'Typed or pasted here' },
    ...datasets.map(({ id, name }) => ({ value: id, label: name })),
    ...(isGone ? [{ value: chosen, label: chosen }] : []),
  ];
  return (
    <SelectField
      label="Data"
      error={isGone ? 'This dataset is gone.' : undefined}
      value={chosen}
      options={options}
      onChange={(id) => editor.switchToDataset(datasets.find((dataset) => dataset.id === id))}
    />
  );
}
