import { type ReactNode, useEffect, useState } from 'react';
import type { Health } from '#shared/api/types.ts';
import { formatBytes } from '#shared/text/format-bytes.ts';
import { Button } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { Popover } from '#ui/popover.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { type ApiError, requestJson, toApiError } from '../backend/request.ts';

const POLL_MS = 5000;

/** Whether the API is up, with its limits a click away. */
export function HealthStatus(): ReactNode {
  const { health, error } = useHealth();
  const state = error ? 'API offline' : health ? 'API online' : 'Connecting…';

  const trigger = (
    <Button variant="ghost" className="max-lg:px-2.5">
      <span
        aria-hidden
        className={cn('size-2 rounded-full', error ? 'bg-danger' : health ? 'bg-success' : 'bg-track')}
      />
      <span className="max-lg:sr-only">{state}</span>
    </Button>
  );

  return (
    <Popover title="API health and limits" trigger={trigger}>
      <ErrorNotice error={error} />
      {health && (
        <dl className="grid grid-cols-[1fr_auto] gap-x-4 gap-y-1.5">
          {limitsOf(health).map(([name, value]) => (
            <div key={name} className="contents">
              <dt className="text-muted">{name}</dt>
              <dd className="text-right font-medium tabular-nums">{value}</dd>
            </div>
          ))}
        </dl>
      )}
    </Popover>
  );
}

function limitsOf({ mcp }: Health): [string, string][] {
  return [
    ['Generated resources', `${mcp.uiComponents} of ${mcp.maxUiComponents}`],
    ['Sessions with data', `${mcp.userDataKeys} of ${mcp.maxUserDataKeys}`],
    ['Submissions per session', String(mcp.maxSubmissionsPerUser)],
    ['Largest HTML resource', formatBytes(mcp.maxHtmlBytes)],
    ['Generations a minute', String(mcp.rateLimitsPerMin.generate)],
    ['Submissions a minute', String(mcp.rateLimitsPerMin.store)],
  ];
}

function useHealth(): { health?: Health; error?: ApiError } {
  const [state, setState] = useState<{ health?: Health; error?: ApiError }>({});

  useEffect(() => {
    const check = () =>
      requestJson<Health>('/health', { signal: AbortSignal.timeout(POLL_MS) }).then(
        (health) => setState({ health }),
        (error) => setState({ error: toApiError(error) }),
      );
    check();
    const timer = setInterval(() => document.hidden || check(), POLL_MS);
    return () => clearInterval(timer);
  }, []);

  return state;
}
