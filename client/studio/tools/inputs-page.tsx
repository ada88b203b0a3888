import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Source } from '#shared/project/schema.ts';
import { type ObjectSchema, objectSchema, optionalInputs, schemaOfValue } from '#shared/tools/json-schema.ts';
import { toolWarnings } from '#shared/tools/warnings.ts';
import { Button } from '#ui/button.tsx';
import { Section } from '#ui/section.tsx';
import { DerivedSection } from './derived-section.tsx';
import { SchemaEditor } from './schema-editor.tsx';
import type { ToolProps } from './tool-props.ts';
import { useSet } from './use-set.ts';
import { Warnings } from './warnings.tsx';

/** What a tool takes, and optionally what it promises to give. */
export function InputsPage({ project, tool, resolved }: ToolProps): ReactNode {
  const set = useSet(tool.id);
  const warnings = toolWarnings(project, resolved);
  const { inputSchema, outputSchema } = tool;

  const toggleOutput = (
    <Button
      variant="ghost"
      size="small"
      icon={outputSchema ? Trash2 : Plus}
      onClick={() => set('outputSchema', outputSchema ? undefined : starterOutput(tool.source))}
    >
      {outputSchema ? 'Remove schema' : 'Add a schema'}
    </Button>
  );

  return (
    <>
      <DerivedSection
        title="Inputs"
        own={inputSchema !== undefined}
        onTakeOver={() => set('inputSchema', resolved.inputSchema)}
        onHandBack={() => set('inputSchema', undefined)}
      >
        <p className="text-faint text-xs">
          {inputSchema
            ? 'These no longer follow the views and source.'
            : 'These follow the views and source.'}
        </p>
        <Warnings messages={warnings.inputs} />
        <SchemaEditor
          noun="input"
          schema={resolved.inputSchema}
          onChange={(schema) => set('inputSchema', schema)}
        />
      </DerivedSection>
      <Section title="Output" aside={toggleOutput}>
        <p className="text-faint text-xs">With a schema, a result that does not fit becomes an error.</p>
        <Warnings messages={warnings.output} />
        {outputSchema && (
          <SchemaEditor
            noun="output"
            schema={outputSchema}
            onChange={(schema) => set('outputSchema', schema)}
          />
        )}
      </Section>
    </>
  );
}

/** Starts from the first example result. A binding's type is unknown until the call. */
function starterOutput(source: Source): ObjectSchema {
  const result = source.type === 'examples' ? source.examples.find((each) => each.result)?.result : undefined;
  const isBound = (value: unknown) => typeof value === 'string' && value.includes('{{');
  return objectSchema(
    optionalInputs(
      Object.entries(result ?? {}).map(([name, value]) => [name, isBound(value) ? {} : schemaOfValue(value)]),
    ),
  );
}
