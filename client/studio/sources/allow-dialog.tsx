import { type FormEvent, type ReactNode, useState } from 'react';
import { LAUNCH_HEADER } from '#shared/api/sources.ts';
import { targetOf } from '#shared/connections/describe.ts';
import { requiredVariablesOf, variablesOf } from '#shared/connections/variables.ts';
import type { Connection } from '#shared/project/schema.ts';
import { Button } from '#ui/button.tsx';
import { CodeBlock } from '#ui/code-block.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { TextField } from '#ui/text-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { request } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';
import { keepLaunchToken, launchToken } from './launch-token.ts';
import { useStatuses } from './use-statuses.ts';

export interface Allowing {
  connection: Connection;
  /** Values that were pasted with it. */
  secrets?: Record<string, string>;
  onDone(isAllowed: boolean): void;
}

/** Has the studio's server use a connection from now on. Throws an `ApiError`. */
export async function allow(connection: Connection, secrets: Record<string, string> = {}): Promise<void> {
  const given = Object.fromEntries(Object.entries(secrets).filter(([, value]) => value));
  await request('/sources/allow', {
    body: { connection, secrets: given },
    headers: { [LAUNCH_HEADER]: launchToken() },
  });
}

/** Shows all that a connection would run or send, and asks for what its variables lack. */
export function AllowDialog({ connection, secrets: pasted = {}, onDone }: Allowing): ReactNode {
  const [secrets, setSecrets] = useState(pasted);
  const [link, setLink] = useState('');
  const sending = useRequest();
  const [status] = useStatuses([connection]).statuses;
  const required = requiredVariablesOf(connection);
  const isCommand = connection.type === 'command';
  const needsLink =
    isCommand && (link !== '' || !launchToken() || sending.error?.body?.code === 'LAUNCH_TOKEN');

  function submit(event: FormEvent) {
    event.preventDefault();
    keepLaunchToken(link);
    sending.run(() => allow(connection, secrets).then(() => onDone(true)));
  }

  return (
    <Dialog
      title={isCommand ? 'Run this command?' : `Allow “${connection.name}”?`}
      description={
        isCommand
          ? 'It runs on this machine with your rights, as in a terminal. Run only what you trust.'
          : 'The project’s tools will call this address.'
      }
      className="max-w-xl"
      onClose={() => onDone(false)}
    >
      <form className="flex flex-col gap-3" onSubmit={submit}>
        <CodeBlock
          label={isCommand ? 'Command' : 'Address'}
          text={[targetOf(connection), ...detailsOf(connection)].join('\n')}
        />
        {variablesOf(connection).map((name) => (
          <TextField
            key={name}
            mono
            type="password"
            label={name}
            placeholder={
              status?.unset.includes(name) === false
                ? 'Has a value, which will be used'
                : required.includes(name)
                  ? undefined
                  : 'Optional'
            }
            value={Object.hasOwn(secrets, name) ? (secrets[name] ?? '') : ''}
            onChange={(text) => void setSecrets({ ...secrets, [name]: text.trim() })}
          />
        ))}
        {variablesOf(connection).length > 0 && (
          <p className="-mt-1 text-faint text-xs">
            A value typed here stays in memory until the studio stops, for this source alone. To keep it, set
            it in the environment.
          </p>
        )}
        {needsLink && (
          <TextField
            mono
            label="Launch link"
            hint="The studio printed it in the terminal when it started."
            value={link}
            onChange={(text) => void setLink(text)}
          />
        )}
        <ErrorNotice error={sending.error} />
        <div className="flex justify-end gap-2">
          <Button variant="ghost" onClick={() => onDone(false)}>
            Cancel
          </Button>
          <Button variant="primary" type="submit" busy={sending.busy}>
            {isCommand ? 'Run it' : 'Allow'}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

/** A variable such as NODE_OPTIONS changes what a command does, so everything is shown. */
function detailsOf(connection: Connection): string[] {
  const lines = (values: Record<string, string> = {}, joint: string) =>
    Object.entries(values).map((pair) => pair.join(joint));
  if (connection.type === 'command')
    return [...lines(connection.env, '='), ...(connection.cwd ? [`in ${connection.cwd}`] : [])];
  return [
    ...lines(connection.headers, ': '),
    ...(connection.type === 'api' ? [...lines(connection.query, '='), ...lines(connection.basic, ': ')] : []),
  ];
}
