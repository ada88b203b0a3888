import { AppWindow, ShieldCheck, Sparkles } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import type { TurnResult } from '#shared/api/turns.ts';
import { readOnlyEdits } from '#shared/connections/mod.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { isOutside } from '#shared/project/outside.ts';
import type { Project } from '#shared/project/schema.ts';
import { toolViewEdits } from '#shared/schema-form/tool-views.ts';
import { mayWrite } from '#shared/tools/tool-use.ts';
import { Button } from '#ui/button.tsx';
import { Disclosure } from '#ui/disclosure.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { toast } from '#ui/toast.ts';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { requestJson } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';
import { chosenModel } from '../prompt/planner-settings.ts';
import { useStudio } from '../state/studio.ts';

/** Changes to many tools at once. */
export function AllTools({ project }: { project: Project }): ReactNode {
  const { editor, prompt } = useStudio();
  const promptState = useStore(prompt);
  const model = chosenModel(promptState);
  const [words, setWords] = useState('');
  const asking = useRequest();
  const hasOutside = project.tools.some(({ source }) => isOutside(source));

  function apply(edits: Edit[], done: string, description?: string) {
    const refusal = editor.getState().edit(edits);
    if (refusal) toast.error(refusal);
    else toast.success(done, { description });
  }

  function giveViews() {
    const { viewIds, edits, notes } = toolViewEdits(project);
    apply(
      edits,
      viewIds.length > 0 ? `Views made: ${viewIds.length}` : 'Every tool that can have a view has one',
      notes.join(' '),
    );
  }

  function ask(event: FormEvent) {
    event.preventDefault();
    asking.run(async () => {
      const { edits, notes } = await requestJson<TurnResult>('/ai/mod', {
        body: { prompt: words, project, model: model?.choice },
      });
      apply(edits, 'The tools are changed. Undo takes it back.', notes.join(' '));
      setWords('');
    });
  }

  return (
    <Disclosure title="All tools at once" count={0}>
      <div className="flex flex-wrap gap-1.5">
        <Button icon={AppWindow} onClick={giveViews}>
          Give each a view
        </Button>
        {hasOutside && project.tools.some(mayWrite) && (
          <Button
            icon={ShieldCheck}
            onClick={() =>
              apply(readOnlyEdits(project), 'Removed the tools that may write. Undo brings them back.')
            }
          >
            Keep only read-only
          </Button>
        )}
      </div>
      {model && (
        <form className="flex flex-col gap-2" onSubmit={ask}>
          <TextArea
            data-own-undo
            rows={2}
            label="Change or combine tools"
            hint={`Sends your words and the tools’ schemas to ${model.host}.`}
            value={words}
            onChange={(text) => void setWords(text)}
          />
          <Button
            type="submit"
            icon={Sparkles}
            className="self-end"
            busy={asking.busy}
            disabled={!words.trim()}
          >
            Ask the model
          </Button>
          <ErrorNotice error={asking.error} />
        </form>
      )}
      {(promptState.serverModel || project.refine) && (
        <Switch
          label="Let the chat change views, through _ui_refine"
          checked={Boolean(project.refine)}
          onChange={(on) =>
            editor.getState().edit([{ op: 'set', id: 'project', path: 'refine', value: on || undefined }])
          }
        />
      )}
    </Disclosure>
  );
}
