import { type ReactNode, useMemo, useRef } from 'react';
import type { UserAnswer } from '#shared/elicit/question.ts';
import type { OneClick, questionForm } from '#shared/elicit/question-form.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { allComponents } from '#view/all-components.ts';
import type { Host } from '#view/host.ts';
import { ViewRoot } from '#view/view-root.tsx';

interface Props extends ReturnType<typeof questionForm> {
  tool: string;
  message: string;
  onAnswer(answer: UserAnswer): void;
}

/** A server's question. Closing it in any way is to cancel. */
export function QuestionDialog({ tool, message, document, oneClick, onAnswer }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const host = useMemo(
    (): Host => ({
      ready: Promise.resolve(),
      async callTool(_name, content) {
        onAnswer({ action: 'accept', content });
        return {};
      },
    }),
    [onAnswer],
  );

  return (
    <Dialog
      title={`${tool} has a question`}
      description={message}
      className="max-w-lg overflow-hidden wrap-anywhere [&>div>p]:max-h-40 [&>div>p]:overflow-y-auto [&>div>p]:whitespace-pre-line"
      onClose={() => onAnswer({ action: 'cancel' })}
      // A stray click must not throw away what was typed.
      onInteractOutside={(event) => event.preventDefault()}
    >
      {oneClick ? (
        <Options {...oneClick} onAnswer={onAnswer} />
      ) : (
        // The form's own button gives way to Accept, which stays in sight however long the form is.
        <div
          ref={body}
          className="-mx-4 overflow-y-auto [&_.mv]:bg-transparent! [&_.mv]:min-h-0! [&_.mv]:py-1! [&_div:has(>[data-forward])]:hidden"
        >
          <ViewRoot document={document} host={host} components={allComponents} locale={navigator.language} />
        </div>
      )}
      <div className="flex justify-end gap-2">
        <Button variant="ghost" onClick={() => onAnswer({ action: 'cancel' })}>
          Cancel
        </Button>
        <Button onClick={() => onAnswer({ action: 'decline' })}>Decline</Button>
        {!oneClick && (
          <Button
            variant="primary"
            onClick={() => body.current?.querySelector<HTMLElement>('[data-forward]')?.click()}
          >
            Accept
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function Options({ label, help, options, onAnswer }: OneClick & Pick<Props, 'onAnswer'>): ReactNode {
  return (
    <fieldset className="-m-1 overflow-y-auto p-1">
      <legend className="font-medium">{label}</legend>
      {help && <p className="text-muted">{help}</p>}
      <div className="mt-1 flex flex-wrap gap-2">
        {options.map(({ label, content }) => (
          <Button
            key={JSON.stringify(content)}
            className="min-w-20"
            onClick={() => onAnswer({ action: 'accept', content })}
          >
            {label}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}
