import type { ReactNode } from 'react';
import type { SourceOf } from '#shared/project/schema.ts';
import { lazyPart } from '#ui/lazy-part.tsx';
import { TextField } from '#ui/text-field.tsx';
import { ListField } from './list-field.tsx';
import type { ToolProps } from './tool-props.ts';
import { TryPage } from './try-page.tsx';
import { useSet } from './use-set.ts';

const ScriptEditor = lazyPart(async () => (await import('./script-editor.tsx')).ScriptEditor);

/** A script with its limits, and a way to run it without leaving the code. */
export function ScriptFields({ source, ...props }: ToolProps & { source: SourceOf<'script'> }): ReactNode {
  const set = useSet(props.tool.id);

  function limit(text: string) {
    return text.trim() && !Number(text)
      ? 'Enter a number of seconds.'
      : set('source.timeoutSeconds', Number(text) || undefined);
  }

  return (
    <>
      <ScriptEditor code={source.code} onChange={(code) => set('source.code', code)} />
      <p className="-mt-2 text-faint text-xs">
        It has <code>input</code>, <code>await tools.name(args)</code>, <code>fetch</code> and{' '}
        <code>console.log</code>. Return an object or text.
      </p>
      <div className="grid grid-cols-[1fr_5rem] gap-2">
        <ListField
          label="Hosts that it may fetch"
          placeholder="None"
          values={source.hosts}
          onChange={(hosts) => set('source.hosts', hosts)}
        />
        <TextField
          label="Seconds"
          placeholder="30"
          inputMode="decimal"
          value={String(source.timeoutSeconds ?? '')}
          onChange={limit}
        />
      </div>
      <TryPage {...props} />
    </>
  );
}
