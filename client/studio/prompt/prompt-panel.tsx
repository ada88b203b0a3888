import { CornerDownRight, Sparkles, Upload } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import type { Planned } from '#shared/api/types.ts';
import { FIRST_SUGGESTIONS } from '#shared/planner/starters.ts';
import { Button } from '#ui/button.tsx';
import { Notice } from '#ui/notice.tsx';
import { Section } from '#ui/section.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { requestJson } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';
import { FileButton } from '../data/file-button.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { useStudio } from '../state/studio.ts';
import { RemarkList } from './prompt-notes.tsx';
import { TemplateCards, TemplateList } from './template-list.tsx';
import { usePlanner } from './use-planner.ts';

/** The Prompt tab. The planner runs here on each keystroke, and on the server for Generate. */
export function PromptPanel(): ReactNode {
  const { editor, prompt, session, output } = useStudio();
  const text = useStore(prompt, (state) => state.text);
  const box = useRef<HTMLTextAreaElement>(null);
  const generating = useRequest();
  const { planner, failed } = usePlanner(text);
  const planned = useMemo(() => planner?.plan(text), [planner, text]);
  const suggestions = useMemo(() => planner?.suggest(text) ?? FIRST_SUGGESTIONS, [planner, text]);
  const typedEarly = useRef(false);

  useEffect(() => {
    if (!planned || !typedEarly.current) return;
    typedEarly.current = false;
    editor.getState().focus({ prompted: planned.ok ? planned.draft : undefined });
  }, [editor, planned]);

  function type(next: string) {
    const result = planner?.plan(next);
    typedEarly.current = !planner;
    prompt.setState({ text: next });
    editor.getState().focus({ prompted: result?.ok ? result.draft : undefined });
    generating.clear();
  }

  async function generate() {
    const body = { userId: session.getState().userId, description: text };
    const reply = await requestJson<Planned>('/ai/generate', { body });
    const refusal = editor.getState().addView(reply.structured.config);
    if (refusal) throw new Error(refusal);

    const { view } = editor.getState().shown;
    prompt.setState({ remarks: { viewId: view.id, notes: reply.notes, unused: reply.unused } });
    output.setState({ generated: { reply, view }, tab: 'envelope' });
  }

  function generateOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || !text.trim()) return;
    generating.run(generate);
  }

  return (
    <PanelBody edits>
      <div className="flex flex-col gap-2">
        <TextArea
          ref={box}
          data-own-undo
          label="Describe a form, dashboard or chart"
          placeholder="Contact form with name, email and a topic dropdown (sales, support)"
          rows={4}
          value={text}
          onChange={type}
          onKeyDown={generateOnEnter}
        />
        <div className="flex items-center justify-between gap-2">
          <span className="text-faint text-xs">Offline planner: no key, no network</span>
          <Button
            variant="primary"
            icon={Sparkles}
            title="Ctrl or ⌘ + Enter"
            busy={generating.busy}
            disabled={!text.trim()}
            onClick={() => generating.run(generate)}
          >
            Generate
          </Button>
        </div>
        <ErrorNotice error={generating.error} />
        {failed && (
          <Notice tone="error" hint="Reload once the server is running.">
            The planner could not be loaded, so the previews do not follow your typing.
          </Notice>
        )}
        {planned?.ok && planned.notes.length + planned.unused.length > 0 && (
          <Notice tone="info">
            <RemarkList {...planned} />
          </Notice>
        )}
      </div>

      <FileButton icon={Upload} className="border-dashed">
        Or drop a data file, and get its dashboard
      </FileButton>

      {planned && !planned.ok && <TemplateCards like={text} />}
      {suggestions.length > 0 && (
        <Section title="Suggestions">
          <ul className="-mx-1.5">
            {suggestions.map((suggestion) => (
              <li key={suggestion}>
                <button
                  type="button"
                  className="flex w-full cursor-pointer gap-2 rounded-control px-1.5 py-1 text-left text-muted hover:bg-hover hover:text-ink"
                  onClick={() => {
                    type(suggestion);
                    box.current?.focus();
                  }}
                >
                  <CornerDownRight aria-hidden className="mt-0.75 size-3.5 shrink-0 text-faint" />
                  <span className="wrap-anywhere">{suggestion}</span>
                </button>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <TemplateList />
    </PanelBody>
  );
}
