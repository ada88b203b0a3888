import type { Health } from '#shared/api/types.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The route that reports what is stored, and the limits in force. */
export function healthRoutes(services: Services): Route[] {
  return [
    { method: 'get', path: '/health', allowance: 'unlimited', isOpen: true, answer: () => health(services) },
  ];
}

async function health({ settings, components, users }: Services): Promise<Health> {
  const [uiComponents, stored] = await Promise.all([components.count(), users.count()]);
  const { generate, store, suggest } = settings.perMinute;

  return {
    status: 'ok',
    mcp: {
      uiComponents,
      userDataKeys: stored.users,
      submissions: stored.submissions,
      maxUiComponents: settings.components.maxCount,
      maxUserDataKeys: settings.users.maxUsers,
      maxSubmissionsPerUser: settings.users.maxSubmissions,
      maxHtmlBytes: settings.maxHtmlBytes,
      rateLimitsPerMin: { generate, store, suggest },
    },
  };
}
