import type { ReactNode } from 'react';
import { FieldSet } from '../form/field-set.tsx';
import { FormContext, useInput } from '../form/form-context.ts';
import type { NodeProps } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

/** Fields that are sent as one nested object. */
export function Group({ node, props }: NodeProps<'Group'>): ReactNode {
  const input = useInput(node.props.name);
  return (
    <FieldSet nodeId={node.id} {...{ input, props }} required={props.required}>
      <FormContext.Provider value={{ ...input.form, path: input.path }}>
        <div className="mv-part mv-stack">
          <Nodes nodes={node.children} />
        </div>
      </FormContext.Provider>
    </FieldSet>
  );
}
