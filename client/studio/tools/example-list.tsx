import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import type { Example } from '#shared/project/schema.ts';
import { parseNumberText } from '#shared/tools/parse-json-text.ts';
import { IconButton } from '#ui/button.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextField } from '#ui/text-field.tsx';
import { toast } from '#ui/toast.ts';
import { CardList } from './card-list.tsx';
import { JsonField } from './json-field.tsx';
import type { SetValue } from './use-set.ts';

/** The answers of a tool that has no real source yet. */
export function ExampleList({ examples, set }: { examples: Example[]; set: SetValue }): ReactNode {
  function add() {
    const refusal = set(`source.examples[${examples.length}]`, { result: examples.at(-1)?.result ?? {} });
    if (refusal) toast.error(refusal);
  }

  return (
    <>
      <p className="text-faint text-xs">
        A call gets the example whose arguments match best, or else the first that has none.
      </p>
      <CardList
        items={examples}
        noun="example"
        nameOf={(_example, index) => `Example ${index + 1}`}
        onAdd={add}
        onRemove={(_example, index) => set(`source.examples[${index}]`, undefined)}
      >
        {(example, index, remove) => (
          <>
            <div className="flex items-center justify-between">
              <span className="font-semibold text-xs">{`Example ${index + 1}`}</span>
              <IconButton size="small" icon={Trash2} label={`Remove example ${index + 1}`} onClick={remove} />
            </div>
            <ExampleFields
              example={example}
              set={(key, value) => set(`source.examples[${index}].${key}`, value)}
            />
          </>
        )}
      </CardList>
    </>
  );
}

function ExampleFields({ example, set }: { example: Example; set: SetValue }): ReactNode {
  function setDelay(text: string) {
    if (!text.trim()) return set('delayMs', undefined);
    const { value, error } = parseNumberText(text, true);
    return error ?? set('delayMs', value);
  }

  return (
    <>
      <JsonField
        label="Arguments"
        placeholder={'Any, or such as {"city": "Oslo"}'}
        rows={1}
        value={example.arguments}
        onChange={(value) => set('arguments', value)}
      />
      {example.error ? (
        <TextField
          label="Error message"
          value={example.error}
          onChange={(text) => (text ? set('error', text) : 'Enter the message that the call fails with')}
        />
      ) : (
        <JsonField
          label="Result"
          hint="Text in it may use {{input.name}}."
          value={example.result}
          onChange={(value) => set('result', value)}
        />
      )}
      <div className="grid grid-cols-[1fr_6.25rem] items-start gap-2 *:first:mt-6">
        <Switch
          label="Fail with an error"
          checked={Boolean(example.error)}
          onChange={(on) => set('error', on ? 'The service is not available.' : undefined)}
        />
        <TextField
          label="Delay (ms)"
          inputMode="numeric"
          placeholder="0"
          value={toText(example.delayMs)}
          onChange={setDelay}
        />
      </div>
    </>
  );
}
