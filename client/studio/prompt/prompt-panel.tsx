import { type ReactNode, useEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import type { ServerModel } from '#shared/api/turns.ts';
import { FIRST_SUGGESTIONS } from '#shared/planner/starters.ts';
import { lazyPart } from '#ui/lazy-part.tsx';
import { Notice } from '#ui/notice.tsx';
import { useFetched } from '../backend/use-fetched.ts';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { Composer } from './composer.tsx';
import { focusPrompt } from './open-prompt.ts';
import { OtherStarts } from './other-starts.tsx';
import { chosenModel } from './planner-settings.ts';
import { RemarkList } from './remark-list.tsx';
import { SuggestionList } from './suggestion-list.tsx';
import { TemplateCards, TemplateList } from './template-list.tsx';
import { useAsking } from './use-asking.ts';
import { useLivePreview } from './use-live-preview.ts';
import { usePlanner } from './use-planner.ts';

const Conversation = lazyPart(async () => (await import('./conversation.tsx')).Conversation);

/** The Prompt tab. Unless a model answers, the offline planner reads each keystroke, and the previews follow. */
export function PromptPanel(): ReactNode {
  const { prompt, projects } = useStudio();
  const state = useStore(prompt);
  const { text, running, turns } = state;
  const hasViews = useEditor(({ history }) => history.present.views.length > 0);
  const openings = useStore(projects, (each) => each.openings);

  const server = useFetched<ServerModel>('/ai/model').data;
  useEffect(() => server && prompt.setState({ serverModel: server.model }), [prompt, server]);
  const model = chosenModel(state);

  const { planner, failed } = usePlanner(text !== '' || hasViews);
  const asking = useAsking(planner);
  const isOffline = !model;
  const reading = useMemo(
    () => (isOffline && asking.text.trim() ? planner?.read(asking) : undefined),
    [planner, asking, isOffline],
  );
  const suggestions = useMemo(() => planner?.suggestions(asking) ?? FIRST_SUGGESTIONS, [planner, asking]);
  useLivePreview(asking, reading, running);

  function choose(suggestion: string) {
    prompt.setState({ text: suggestion, error: undefined });
    focusPrompt();
  }

  const remarks = reading?.ok && {
    notes: [...(reading.changes ?? []), ...reading.notes],
    unused: reading.unused,
  };
  // Under the box comes what helps now: suggestions while typing, and else what the last prompt did.
  const offered = <SuggestionList suggestions={suggestions} typed={text} onChoose={choose} />;
  return (
    <PanelBody edits>
      <Composer asking={asking} model={model} />
      {failed && (
        <Notice tone="error" hint="Reload once the server is running.">
          The planner could not be loaded, so the previews do not follow your typing.
        </Notice>
      )}
      {remarks && remarks.notes.length + remarks.unused.length > 0 && (
        <Notice tone="info" hint={asking.view && 'This is a preview. Apply keeps it.'}>
          <RemarkList {...remarks} />
        </Notice>
      )}
      {reading?.ok === false && !asking.view && <TemplateCards like={text} />}

      {text && offered}
      {(hasViews || turns.length > 0) && <Conversation key={openings} />}
      {!text && offered}
      <OtherStarts />
      <TemplateList />
    </PanelBody>
  );
}
