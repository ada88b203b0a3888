import './exact-form.css';
import type { ReactNode } from 'react';
import { messageOf } from '#shared/error-message.ts';
import { nullKey } from '#shared/form/fields.ts';
import { fillExactForm } from '#shared/form/from-arguments.ts';
import { readExactly } from '#shared/form/read-exactly.ts';
import { toArguments } from '#shared/form/to-arguments.ts';
import type { JsonObject } from '#shared/json.ts';
import { resultText, type ToolResult } from '#shared/tool-result.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';
import { AskingSubmit } from './asking-submit.tsx';
import { FormBody } from './form-body.tsx';
import { useInput } from './form-context.ts';

/** A form that can send any JSON, ask first, and put its tool's result on show. */
export function ExactForm({ node, props }: NodeProps<'Form'>): ReactNode {
  const { scope, askTool, setResult } = useRuntime();

  /** A failure replaces the result too, so that an old one cannot pass for the answer. */
  async function callAndShow(tool: string, args: JsonObject) {
    const result = await askTool(tool, args).catch(failedResult);
    setResult(result);
    if (result.isError) throw new Error(resultText(result));
    return result;
  }

  return (
    <FormBody
      {...{ node, props, NullChoice }}
      filled={fillExactForm(node, scope)}
      reader={readExactly}
      toSend={(reading) => toArguments(node, reading)}
      call={props.showsResult ? callAndShow : undefined}
      Submit={props.confirm ? AskingSubmit : undefined}
    />
  );
}

function failedResult(error: unknown): ToolResult {
  return { isError: true, content: [{ type: 'text', text: messageOf(error) }] };
}

function NullChoice({ name }: { name: string }): ReactNode {
  const { value, set } = useInput(nullKey(name));
  return (
    <label className="mv-null mv-muted">
      <input type="checkbox" checked={value === true} onChange={({ target }) => set(target.checked)} />
      Send null
    </label>
  );
}
