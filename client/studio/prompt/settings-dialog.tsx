import { type FormEvent, type ReactNode, useState } from 'react';
import { DEFAULT_CLAUDE, modelChoice } from '#shared/api/turns.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextField } from '#ui/text-field.tsx';
import { useStudio } from '../state/studio.ts';
import { type PlannerSettings, storePlannerSettings } from './planner-settings.ts';

type Provider = 'anthropic' | 'openai';
type Fields = PlannerSettings[Provider];

const PLANNERS = [
  { value: 'offline', label: 'Offline' },
  { value: 'server', label: 'The server’s' },
  { value: 'anthropic', label: 'Claude' },
  { value: 'openai', label: 'OpenAI-compatible' },
] as const;

/** Which planner answers prompts, and how to reach it. */
export function SettingsDialog(): ReactNode {
  const { prompt } = useStudio();
  const { serverModel, settings: saved } = prompt.getState();
  const [settings, setSettings] = useState(saved);
  const [tried, setTried] = useState(false);
  const use = settings.use === 'server' && !serverModel ? 'offline' : settings.use;
  const provider = use === 'anthropic' || use === 'openai' ? use : undefined;
  const errors = provider ? errorsIn(provider, settings[provider]) : {};
  const close = () => prompt.setState({ dialog: undefined });

  function save(event: FormEvent) {
    event.preventDefault();
    setTried(true);
    if (Object.values(errors).some(Boolean)) return;
    storePlannerSettings(settings);
    prompt.setState({ settings, dialog: undefined, error: undefined });
  }

  const field = (own: Provider, name: keyof Fields) => ({
    mono: true,
    value: settings[own][name],
    error: tried ? errors[name] : undefined,
    onChange: (text: string) =>
      void setSettings({ ...settings, [own]: { ...settings[own], [name]: text.trim() } }),
  });

  return (
    <Dialog
      title="Settings"
      description="Choose what answers your prompts."
      className="max-w-lg"
      onClose={close}
    >
      <form className="flex flex-col gap-3" onSubmit={save}>
        <Segmented
          label="Planner"
          className="flex-wrap"
          value={use}
          options={PLANNERS.filter(({ value }) => value !== 'server' || serverModel)}
          onChange={(next) => setSettings({ ...settings, use: next })}
        />
        {use === 'offline' && (
          <p className="text-muted">
            A parser that runs in this page. It reads English, needs no key, and sends nothing.
          </p>
        )}
        {use === 'server' && (
          <p className="text-muted">{`${serverModel?.id} at ${serverModel?.host}, as the server’s environment sets it.`}</p>
        )}
        {provider === 'openai' && (
          <TextField
            label="Address"
            placeholder="https://api.openai.com/v1"
            hint="For Ollama: http://localhost:11434/v1"
            {...field(provider, 'baseUrl')}
          />
        )}
        {provider && (
          <>
            <TextField
              label="Model"
              placeholder={provider === 'anthropic' ? DEFAULT_CLAUDE : undefined}
              {...field(provider, 'model')}
            />
            <TextField
              label="API key"
              type="password"
              hint="It stays in this browser, and passes through the studio’s server with each prompt. It is never put in a project, an export or a log."
              {...field(provider, 'apiKey')}
            />
            <Switch
              label="Remember the key after this tab closes"
              checked={settings.remember}
              onChange={(remember) => setSettings({ ...settings, remember })}
            />
          </>
        )}
        <div className="flex justify-end gap-2">
          <Button variant="ghost" onClick={close}>
            Cancel
          </Button>
          <Button variant="primary" type="submit">
            Save
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

function errorsIn(provider: Provider, { model, apiKey, baseUrl }: Fields): Partial<Fields> {
  const issues =
    modelChoice.safeParse({ provider, model, apiKey, baseUrl: baseUrl || undefined }).error?.issues ?? [];
  return {
    ...(!model && provider === 'openai' && { model: 'Name the model.' }),
    ...(!apiKey && !baseUrl && { apiKey: 'Enter a key.' }),
    ...Object.fromEntries(issues.map(({ path, message }) => [path[0], `${message}.`])),
  };
}
