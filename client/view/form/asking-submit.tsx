import { type ReactNode, useEffect, useRef, useState } from 'react';
import { toText } from '#shared/json.ts';
import { Question } from '../parts/question.tsx';
import { SubmitButton, type SubmitProps } from './submit-button.tsx';

/** A submit button that gives way to the form's question, and sends only on a yes. */
export function AskingSubmit(submit: SubmitProps): ReactNode {
  const [asking, setAsking] = useState<boolean>();
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (asking === false) place.current?.querySelector('button')?.focus();
  }, [asking]);

  function answer(yes: boolean) {
    // The fields can be changed while the question is open.
    if (yes && submit.refuses()) return setAsking(undefined);
    setAsking(false);
    if (yes) submit.send();
  }

  return (
    <div ref={place}>
      {asking ? (
        <Question text={toText(submit.props.confirm)} look="danger" onAnswer={answer} />
      ) : (
        <SubmitButton {...submit} send={() => submit.pending || setAsking(true)} />
      )}
    </div>
  );
}
