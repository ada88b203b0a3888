import { MousePointer2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { componentName } from '#shared/catalog/blocks.ts';
import { captionOf } from '#shared/project/caption.ts';
import { IconButton } from '#ui/button.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { useStudio } from '../state/studio.ts';
import type { Asking } from './use-asking.ts';

const AIMS = [
  { value: 'change', label: 'Change this view' },
  { value: 'new', label: 'New view' },
] as const;

/** What the words are about: the open view or a new one, the selection, and the data. */
export function SubjectFields({
  asking: { project, open, view, selected, dataset },
}: {
  asking: Asking;
}): ReactNode {
  const { prompt, canvas } = useStudio();
  const datasets = project.datasets.map(({ id, name }) => ({ value: id, label: `Data: ${name}` }));

  return (
    <>
      <div className="flex flex-wrap items-center gap-1.5 empty:hidden">
        {open && (
          <Segmented
            label="The prompt is for"
            className="grow"
            value={view ? 'change' : 'new'}
            options={AIMS}
            onChange={(aim) => prompt.setState({ aim })}
          />
        )}
        {datasets.length > 0 && (
          <SelectField
            hideLabel
            label="Data"
            className="min-w-0 grow basis-28"
            value={dataset?.id ?? ''}
            options={[{ value: '', label: 'No data' }, ...datasets]}
            onChange={(id) => prompt.setState({ dataset: id })}
          />
        )}
      </div>
      {selected && (
        <p className="flex items-center gap-1.5 rounded-control bg-accent/8 pl-2 text-xs">
          <MousePointer2 aria-hidden className="size-3.5 shrink-0 text-accent-ink" />
          <span className="flex-1 truncate">{`Only the selection: ${captionOf(selected) || componentName(selected.type)}`}</span>
          <IconButton
            size="small"
            icon={X}
            label="Change the whole view"
            onClick={() => canvas.setState({ selected: undefined })}
          />
        </p>
      )}
    </>
  );
}
