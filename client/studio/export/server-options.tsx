import type { ReactNode } from 'react';
import { AUTH_MODES, TRANSPORTS } from '#shared/export/modes.ts';
import { type ExportOptions, servesHttp } from '#shared/export/options.ts';
import { Section } from '#ui/section.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { Switch } from '#ui/switch.tsx';
import { takesKey } from './choices.ts';

const WAYS = [
  { value: 'both', label: 'Both' },
  { value: 'stdio', label: 'stdio' },
  { value: 'http', label: 'HTTP' },
] as const;

const AUTH = {
  auto: { label: 'Decide at start', hint: 'A key or OAuth, if its variables are set. Else loopback only.' },
  none: { label: 'None', hint: 'Loopback only, unless it is told otherwise.' },
  key: { label: 'Bearer key', hint: 'Callers send the key in MCP_API_KEY.' },
  oauth: { label: 'OAuth', hint: 'Callers send an access token from your issuer.' },
};

interface Props {
  options: ExportOptions;
  onChange(change: Partial<ExportOptions>): void;
}

/** The parts of an exported server. Those that need HTTP show only with it. */
export function ServerOptions({ options, onChange }: Props): ReactNode {
  const [first = 'stdio', second] = options.transports;
  const hasHttp = servesHttp(options);
  const toggle = (key: 'generateKey' | 'docker' | 'fly' | 'vercel' | 'tests', label: string) => (
    <Switch label={label} checked={options[key]} onChange={(checked) => onChange({ [key]: checked })} />
  );

  return (
    <>
      <div className="flex flex-col gap-1">
        <span aria-hidden className="font-medium text-muted text-xs">
          Transports
        </span>
        <Segmented
          label="Transports"
          value={second ? 'both' : first}
          options={WAYS}
          onChange={(way) => onChange({ transports: way === 'both' ? [...TRANSPORTS] : [way] })}
        />
        {!hasHttp && <p className="text-faint text-xs">Authentication and deployment need HTTP.</p>}
      </div>
      {hasHttp && (
        <div className="flex flex-col gap-2">
          <SelectField
            label="Authentication"
            hint={AUTH[options.auth].hint}
            value={options.auth}
            options={AUTH_MODES.map((value) => ({ value, label: AUTH[value].label }))}
            onChange={(auth) => onChange({ auth })}
          />
          {takesKey(options) && toggle('generateKey', 'Generate a key in .env')}
        </div>
      )}
      <Section title="Include">
        <div className="grid grid-cols-2 gap-x-2 gap-y-1.5">
          {toggle('tests', 'Tests')}
          {hasHttp && toggle('docker', 'Dockerfile')}
          {hasHttp && toggle('fly', 'Fly.io')}
          {hasHttp && toggle('vercel', 'Vercel')}
        </div>
      </Section>
    </>
  );
}
