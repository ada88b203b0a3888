import { Play } from 'lucide-react';
import { type FormEvent, type ReactNode, useEffect, useState } from 'react';
import { asObject, type JsonObject } from '#shared/json.ts';
import type { Tool } from '#shared/project/schema.ts';
import { requiredOf } from '#shared/tools/json-schema.ts';
import { parseObjectText } from '#shared/tools/parse-json-text.ts';
import { mayWrite } from '#shared/tools/tool-use.ts';
import { Button } from '#ui/button.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useRequest } from '../backend/use-request.ts';
import { callEngine } from '../preview/preview-host.ts';
import { useStudio } from '../state/studio.ts';

/** Calls another server's tool as a model would. Only one that reads, and needs nothing, is called unasked. */
export function CallBar({ tool, input }: { tool: Tool; input?: JsonObject }): ReactNode {
  const studio = useStudio();
  const calling = useRequest();
  const [text, setText] = useState(() => JSON.stringify(input ?? blankArguments(tool)));
  const [showsError, setShowsError] = useState(false);
  const { value = {}, error } = parseObjectText(text);

  const call = (args: JsonObject) =>
    calling.run(async () => {
      const caller = tool.visibility?.includes('model') === false ? 'app' : 'model';
      const result = await callEngine(studio, tool.name, args, caller);
      studio.workbench.setState({ said: [], context: undefined });
      studio.trials.getState().preview({ toolId: tool.id, input: args, result });
    });

  useEffect(() => {
    if (!input && !mayWrite(tool) && text === '{}') call({});
  }, []);

  function submit(event: FormEvent) {
    event.preventDefault();
    setShowsError(Boolean(error));
    if (!error) call(value);
  }

  return (
    <form aria-label="Call the tool" className="flex flex-col gap-2" onSubmit={submit}>
      <div className="flex items-start gap-2">
        <TextArea
          mono
          className="flex-1"
          label={`Arguments of ${tool.name}, as JSON`}
          hint={
            mayWrite(tool)
              ? 'A real call. Its server does not say that it only reads, so it waits for you.'
              : undefined
          }
          rows={1}
          value={text}
          error={showsError ? error : undefined}
          onChange={setText}
        />
        <Button type="submit" variant="primary" className="mt-5" icon={Play} busy={calling.busy}>
          Call
        </Button>
      </div>
      <ErrorNotice error={calling.error} />
    </form>
  );
}

/** The required inputs, to be filled in. */
function blankArguments({ inputSchema }: Tool): JsonObject {
  const blanks: JsonObject = { string: '', number: 0, integer: 0, boolean: false, array: [], object: {} };
  return Object.fromEntries(
    requiredOf(inputSchema ?? {}).map((name) => {
      const schema = asObject(asObject(inputSchema?.properties)[name]);
      return [name, schema.default ?? [schema.enum].flat()[0] ?? blanks[String(schema.type)] ?? null];
    }),
  );
}
