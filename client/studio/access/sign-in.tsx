import { type FormEvent, type ReactNode, useState } from 'react';
import { Button } from '#ui/button.tsx';
import { TextField } from '#ui/text-field.tsx';
import { request } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';

/** Stands in front of a studio that has a token. */
export function SignIn(): ReactNode {
  const [token, setToken] = useState('');
  const { busy, error, run } = useRequest();

  function submit(event: FormEvent) {
    event.preventDefault();
    run(() => request('/session', { body: { token } }).then(() => location.reload()));
  }

  return (
    <main className="grid min-h-dvh place-items-center p-4">
      <div className="mesh" />
      <form className="glass flex w-full max-w-sm flex-col gap-4 p-6" onSubmit={submit}>
        <div className="flex items-center gap-2.5">
          <img src="/logo.svg" alt="" className="size-7" />
          <h1 className="font-semibold text-base tracking-tight">Sign in to MCP UI Studio</h1>
        </div>
        <TextField
          autoFocus
          required
          type="password"
          autoComplete="current-password"
          label="Access token"
          hint="Whoever runs this studio has it."
          error={error && (error.status === 401 ? error.message : `${error.message} ${error.hint}`)}
          value={token}
          onChange={setToken}
        />
        <Button type="submit" variant="primary" busy={busy}>
          Sign in
        </Button>
      </form>
    </main>
  );
}
