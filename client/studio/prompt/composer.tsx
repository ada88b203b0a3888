import { Settings2, Sparkles, Square } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '#ui/button.tsx';
import { lazyPart } from '#ui/lazy-part.tsx';
import { Notice } from '#ui/notice.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { unreachable } from '../backend/request.ts';
import { useStudio } from '../state/studio.ts';
import type { ChosenModel } from './planner-settings.ts';
import type { Asking } from './use-asking.ts';

const SubjectFields = lazyPart(async () => (await import('./subject-fields.tsx')).SubjectFields);
const SettingsDialog = lazyPart(async () => (await import('./settings-dialog.tsx')).SettingsDialog);
const SentDialog = lazyPart(async () => (await import('./sent-dialog.tsx')).SentDialog);

/** The box to type in, with who answers it and what went wrong. */
export function Composer({ asking, model }: { asking: Asking; model?: ChosenModel }): ReactNode {
  const studio = useStudio();
  const { prompt } = studio;
  const { running, error, dialog } = useStore(prompt);
  const { text, project, open, view } = asking;

  function submit(by: ChosenModel | undefined) {
    if (!text.trim()) return;
    import('./take-turn.ts').then(
      ({ takeTurn }) => takeTurn(studio, asking, by),
      () => prompt.setState({ error: unreachable() }),
    );
  }

  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent) {
    if (key === 'Enter' && (ctrlKey || metaKey)) submit(model);
    if (key === 'Escape') running?.stop();
  }

  return (
    <div className="flex flex-col gap-2">
      <TextArea
        name="prompt"
        data-own-undo
        label={open ? 'Describe a change, or a new view' : 'Describe a form, dashboard or chart'}
        placeholder={
          view
            ? `A change to “${view.title}”`
            : 'Contact form with name, email and a topic dropdown (sales, support)'
        }
        rows={open ? 3 : 4}
        value={text}
        onChange={(next) => void prompt.setState({ text: next, error: undefined })}
        onKeyDown={onKeyDown}
      />
      {(open || project.datasets.length > 0) && <SubjectFields asking={asking} />}

      <div className="flex items-center justify-between gap-2">
        <Button
          variant="ghost"
          size="small"
          icon={Settings2}
          className="-ml-1.5 min-w-0 shrink"
          aria-label={`Settings: ${model?.id ?? 'Offline planner'}`}
          onClick={() => prompt.setState({ dialog: 'settings' })}
        >
          <span className="truncate">{model?.id ?? 'Offline planner'}</span>
        </Button>
        {running?.status ? (
          <Button icon={Square} title="Escape" onClick={running.stop}>
            Stop
          </Button>
        ) : (
          <Button
            variant="primary"
            icon={Sparkles}
            title="Ctrl or ⌘ + Enter"
            busy={Boolean(running)}
            disabled={!text.trim()}
            onClick={() => submit(model)}
          >
            {view ? 'Apply' : 'Generate'}
          </Button>
        )}
      </div>

      <p role="status" className="-mt-1 text-faint text-xs">
        {running?.status ? (
          <span className="text-accent-ink motion-safe:animate-pulse">{running.status}</span>
        ) : model ? (
          <>
            {`Sends ${sentInWords(asking)} to ${model.host}. `}
            <button
              type="button"
              className="cursor-pointer underline"
              onClick={() => prompt.setState({ dialog: 'sent' })}
            >
              See what is sent
            </button>
          </>
        ) : (
          <>
            {'Needs no key or network. For freer wording, '}
            <button
              type="button"
              className="cursor-pointer underline"
              onClick={() => prompt.setState({ dialog: 'settings' })}
            >
              add a model
            </button>
            .
          </>
        )}
      </p>

      {error && (
        <Notice tone="error" hint={model ? `${error.hint ?? ''} The project is as it was.` : error.hint}>
          {error.message}
          {model && (
            <div className="my-1.5 flex flex-wrap gap-1.5">
              <Button size="small" onClick={() => submit(model)}>
                Try again
              </Button>
              <Button size="small" onClick={() => submit(undefined)}>
                Use the offline planner
              </Button>
            </div>
          )}
        </Notice>
      )}
      {dialog === 'settings' && <SettingsDialog />}
      {dialog === 'sent' && model && <SentDialog asking={asking} host={model.host} />}
    </div>
  );
}

function sentInWords({ view, project, dataset }: Asking): string {
  const parts = [
    'your words',
    view && 'this view',
    project.tools.length > 0 && 'tool schemas',
    dataset && 'column profiles with three rows',
  ];
  return new Intl.ListFormat('en-GB').format(parts.filter((part) => typeof part === 'string'));
}
