import { Plus, TextCursorInput } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { forms } from '#shared/catalog/forms.ts';
import { endOf } from '#shared/edits/places.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { insertEdits } from '#shared/starters/insert.ts';
import { Button } from '#ui/button.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { EditingControls } from '../../projects/editing-controls.tsx';
import { useStudio } from '../../state/studio.ts';
import type { BuilderProps } from '../builder.ts';

const NEW_FORM: DraftNode = {
  type: 'Form',
  props: forms.Form.defaults,
  children: [{ type: 'Field', props: forms.Field.defaults }],
};

/** The Form tab for a view that has no form in it. */
export function NoForm({ view, edit }: BuilderProps): ReactNode {
  const { editor } = useStudio();

  function addForm() {
    const { project } = editor.getState().shown;
    const refusal = edit(insertEdits(project, view, NEW_FORM, endOf(view.root)).edits);
    if (refusal) toast.error(refusal);
  }

  return (
    <div className="rounded-control border border-edge border-dashed">
      <EmptyState icon={TextCursorInput} title="This view has no form">
        <p>Add one under what is there, or edit the rest in Design.</p>
        <EditingControls>
          <Button className="mt-2" size="small" icon={Plus} onClick={addForm}>
            Add a form
          </Button>
        </EditingControls>
      </EmptyState>
    </div>
  );
}
