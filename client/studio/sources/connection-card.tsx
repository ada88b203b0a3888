import { Globe, type LucideIcon, RefreshCw, Server, SquareTerminal, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConnectionStatus } from '#shared/api/sources.ts';
import { targetOf } from '#shared/connections/describe.ts';
import { removeToolEdits } from '#shared/connections/mod.ts';
import { requiredVariablesOf, variablesOf } from '#shared/connections/variables.ts';
import type { JsonObject } from '#shared/json.ts';
import type { Connection, Project } from '#shared/project/schema.ts';
import { Badge } from '#ui/badge.tsx';
import { Button, IconButton } from '#ui/button.tsx';
import { Disclosure } from '#ui/disclosure.tsx';
import { toast } from '#ui/toast.ts';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useRequest } from '../backend/use-request.ts';
import { useEditor } from '../state/studio.ts';
import { JsonField } from '../tools/json-field.tsx';
import { counted } from './choose-dialog.tsx';
import { toolsOfServer } from './find-tools.ts';
import type { Asking } from './use-steps.tsx';

const ICONS: Record<Connection['type'], LucideIcon> = { command: SquareTerminal, url: Server, api: Globe };

interface Props {
  project: Project;
  connection: Connection;
  status?: ConnectionStatus;
  steps: Asking;
}

/** One server or API: whether it may be used, and its settings. */
export function ConnectionCard({ project, connection, status, steps }: Props): ReactNode {
  const editProject = useEditor((editor) => editor.editProject);
  const looking = useRequest();
  const { id, type, name, ...settings } = connection;
  const lacking = requiredVariablesOf(connection).filter((each) => status?.unset.includes(each));
  const Icon = ICONS[type];
  const tools = project.tools.filter(({ source }) => 'connection' in source && source.connection === id);

  function remove() {
    const refusal = editProject([...removeToolEdits(project, tools), { op: 'remove', id }]);
    toast(refusal ?? `Removed “${name}” and its ${counted(tools.length)}. Undo brings them back.`);
  }

  function change(next: JsonObject = {}) {
    const keys = Object.keys({ ...settings, ...next }).filter((key) => key !== 'id' && key !== 'type');
    return editProject(keys.map((key) => ({ op: 'set', id, path: JSON.stringify([key]), value: next[key] })));
  }

  async function findMore() {
    const found = await toolsOfServer(connection);
    const known = tools.map(({ source }) => source.type === 'upstream' && source.tool);
    const fresh = found.tools.filter(
      ({ source }) => source.type !== 'upstream' || !known.includes(source.tool),
    );
    if (fresh.length > 0) await steps.choose({ ...found, tools: fresh }, connection);
    else toast(`“${name}” is running, and the project has all its tools.`);
  }

  return (
    <article
      aria-label={name}
      className="flex flex-col gap-1.5 rounded-control border border-line bg-surface p-2.5 pb-1.5"
    >
      <div className="-mr-1 flex items-center gap-2">
        <Icon aria-hidden className="size-4 shrink-0 text-accent-ink" />
        <h3 className="min-w-0 flex-1 truncate font-semibold">{name}</h3>
        <Badge>{counted(tools.length)}</Badge>
        {type !== 'api' && (
          <IconButton
            size="small"
            icon={RefreshCw}
            label="Look for more tools"
            disabled={!status?.allowed || looking.busy}
            onClick={() => looking.run(findMore)}
          />
        )}
        <IconButton size="small" icon={Trash2} label={`Remove ${name}`} onClick={remove} />
      </div>
      <p className="wrap-anywhere line-clamp-2 font-code text-muted text-xs">{targetOf(connection)}</p>
      {status && (
        <div className="flex items-center justify-between gap-2 text-xs">
          <span
            className={status.allowed && lacking.length === 0 ? 'text-success' : 'wrap-anywhere text-warning'}
          >
            {statusInWords(status, lacking)}
          </span>
          {!status.refusal && (!status.allowed || variablesOf(connection).length > 0) && (
            <Button
              size="small"
              variant={status.allowed ? 'outline' : 'primary'}
              onClick={() => steps.confirm(connection)}
            >
              {status.allowed ? 'Secrets' : 'Review and allow'}
            </Button>
          )}
        </div>
      )}
      <ErrorNotice error={looking.error} />
      <Disclosure title="Settings" count={0}>
        <JsonField
          hideLabel
          label={`Settings of ${name}`}
          hint={`Write $\{NAME} for a secret. A change has to be allowed again.`}
          value={settings}
          onChange={change}
        />
      </Disclosure>
    </article>
  );
}

function statusInWords({ allowed, unset, refusal }: ConnectionStatus, lacking: string[]): string {
  if (!allowed) return refusal ?? 'Not allowed yet';
  if (lacking.length > 0) return `Allowed, but it needs ${lacking.join(' and ')}`;
  return unset.length > 0 ? 'Allowed, with some credentials unset' : 'Allowed';
}
