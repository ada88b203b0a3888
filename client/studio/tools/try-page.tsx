import { Play } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { JsonObject } from '#shared/json.ts';
import { isOutside } from '#shared/project/outside.ts';
import { parseObjectText } from '#shared/tools/parse-json-text.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { rowsOf } from '#shared/tools/schema-rows.ts';
import { changesRecords, mayWrite } from '#shared/tools/tool-use.ts';
import { readArguments } from '#shared/tools/typed-arguments.ts';
import { Button } from '#ui/button.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useRequest } from '../backend/use-request.ts';
import { callEngine } from '../preview/preview-host.ts';
import { useStudio } from '../state/studio.ts';
import { ArgumentField } from './argument-field.tsx';
import type { ToolProps } from './tool-props.ts';
import { type TimedTrial, TrialResult } from './trial-result.tsx';

/** Runs a tool on the engine, with arguments entered by its schema. */
export function TryPage({ resolved: tool }: ToolProps): ReactNode {
  const studio = useStudio();
  const running = useRequest();
  const [texts, setTexts] = useState<ReadonlyMap<string, string>>(new Map());
  const [otherText, setOtherText] = useState('');
  const [showsErrors, setShowsErrors] = useState(false);
  const [trial, setTrial] = useState<TimedTrial>();

  const rows = rowsOf(tool.inputSchema);
  const { values, errors } = readArguments(rows, texts);
  const other = parseObjectText(takesOtherArguments(tool) ? otherText : '');

  async function run(input: JsonObject) {
    const start = performance.now();
    const result = await callEngine(studio, tool.name, input);
    setTrial({ toolId: tool.id, input, result, milliseconds: Math.round(performance.now() - start) });
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    const refused = errors.size > 0 || other.error !== undefined;
    setShowsErrors(refused);
    setTrial(undefined);
    if (!refused) running.run(() => run({ ...other.value, ...values }));
  }

  return (
    <>
      <form aria-label="Arguments" className="flex flex-col gap-3" onSubmit={submit}>
        {rows.map((row) => (
          <ArgumentField
            key={row.name}
            row={row}
            value={texts.get(row.name) ?? ''}
            error={showsErrors ? errors.get(row.name) : undefined}
            onChange={(text) => setTexts(new Map(texts).set(row.name, text))}
          />
        ))}
        {takesOtherArguments(tool) && (
          <TextArea
            mono
            label={rows.length > 0 ? 'Other arguments as JSON' : 'Arguments as JSON'}
            placeholder={'{"name": "value"}'}
            rows={2}
            value={otherText}
            error={showsErrors ? other.error : undefined}
            onChange={setOtherText}
          />
        )}
        <Button type="submit" variant="primary" icon={Play} busy={running.busy}>
          Run
        </Button>
        {isOutside(tool.source) && mayWrite(tool) && (
          <p className="-mt-1 text-faint text-xs">This is a real call, and may change things.</p>
        )}
        {changesRecords(tool.source) && (
          <p className="-mt-1 text-faint text-xs">This changes the project’s records.</p>
        )}
      </form>
      <ErrorNotice error={running.error} />
      {trial && <TrialResult trial={trial} tool={tool} />}
    </>
  );
}

/** A record may hold values that no schema names, and a schema with no properties would leave no field. */
function takesOtherArguments({ inputSchema, source, forms }: ResolvedTool): boolean {
  if (inputSchema.additionalProperties === false || forms.length > 0) return false;
  const storesValues = source.type === 'collection' && ['add', 'update'].includes(source.operation);
  return storesValues || rowsOf(inputSchema).length === 0;
}
