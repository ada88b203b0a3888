import { Upload } from 'lucide-react';
import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useRequest } from '../backend/use-request.ts';
import { chosenModel } from '../prompt/planner-settings.ts';
import { useStudio } from '../state/studio.ts';
import { addSource, type SourceKind } from './find-tools.ts';
import type { Asking } from './use-steps.tsx';

const KINDS = [
  { value: 'server', label: 'MCP server' },
  { value: 'openapi', label: 'OpenAPI' },
  { value: 'request', label: 'Request' },
  { value: 'docs', label: 'Docs' },
] as const;

const WORDS: Record<SourceKind, { label: string; placeholder: string; verb: string }> = {
  server: {
    label: 'A command, an address, or a host’s mcpServers JSON',
    placeholder: 'npx -y @modelcontextprotocol/server-everything',
    verb: 'Find its tools',
  },
  openapi: {
    label: 'The address of a description, or its text',
    placeholder: 'https://example.com/openapi.json',
    verb: 'Find its operations',
  },
  request: {
    label: 'An address that gives JSON, or a curl line',
    placeholder: 'curl https://example.com/items?limit=10',
    verb: 'Make a tool',
  },
  docs: {
    label: 'What you want, with links to the API’s docs',
    placeholder: 'Forecasts by city, from https://example.com/docs',
    verb: 'Plan the tools',
  },
};

/** The four ways to bring in tools that already exist somewhere. */
export function AddSource({ steps }: { steps: Asking }): ReactNode {
  const model = chosenModel(useStore(useStudio().prompt));
  const [kind, setKind] = useState<SourceKind>('server');
  const [texts, setTexts] = useState<Partial<Record<SourceKind, string>>>({});
  const finding = useRequest();
  const picker = useRef<HTMLInputElement>(null);
  const stopper = useRef<AbortController>(undefined);
  useEffect(() => () => stopper.current?.abort(), []);

  const text = texts[kind] ?? '';
  const { label, placeholder, verb } = WORDS[kind];
  const needsModel = kind === 'docs' && !model;

  function add(given: string | File) {
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    finding.run(async () => {
      const isAdded = await addSource(kind, given, { ...steps, model, signal }).catch((error) =>
        signal.aborted ? false : Promise.reject(error),
      );
      if (isAdded) setTexts((now) => ({ ...now, [kind]: '' }));
    });
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    add(text.trim());
  }

  return (
    <Section title="Add a source">
      <form className="flex flex-col gap-2" onSubmit={submit}>
        <Segmented
          label="Kind of source"
          value={kind}
          options={KINDS}
          onChange={(next) => {
            setKind(next);
            finding.clear();
          }}
        />
        <TextArea
          data-own-undo
          mono={kind !== 'docs'}
          {...{ label, placeholder }}
          hint={
            kind === 'docs' &&
            (model
              ? `Sends your words and those pages to ${model.host}.`
              : 'This needs a model. Choose one in the Prompt tab’s Settings.')
          }
          value={text}
          onChange={(next) => void setTexts({ ...texts, [kind]: next })}
        />
        <div className="flex justify-end gap-1.5">
          {finding.busy && <Button onClick={() => stopper.current?.abort()}>Stop</Button>}
          {kind === 'openapi' && !finding.busy && (
            <Button icon={Upload} onClick={() => picker.current?.click()}>
              Choose a file
            </Button>
          )}
          <Button variant="primary" type="submit" busy={finding.busy} disabled={!text.trim() || needsModel}>
            {verb}
          </Button>
        </div>
        <input
          ref={picker}
          hidden
          type="file"
          accept=".json,.yaml,.yml"
          aria-label="OpenAPI file"
          onChange={({ target }) => {
            if (target.files?.[0]) add(target.files[0]);
            target.value = '';
          }}
        />
        <div className="whitespace-pre-wrap empty:hidden">
          <ErrorNotice error={finding.error} />
        </div>
      </form>
    </Section>
  );
}
