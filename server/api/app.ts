import express, { type Express } from 'express';
import { takingCarriedRows } from './carried-rows.ts';
import { errorReplies, notFound } from './error-replies.ts';
import { allowList } from './guards/allow-list.ts';
import { rateLimits } from './guards/rate-limits.ts';
import { readablePath } from './guards/readable-path.ts';
import { securityHeaders } from './guards/security-headers.ts';
import { liveRoute } from './live-route.ts';
import { apiRouter, type Route } from './router.ts';
import { aiRoutes } from './routes/ai.ts';
import { checkRoutes } from './routes/check.ts';
import { componentRoutes } from './routes/components.ts';
import { datasetRoutes } from './routes/datasets.ts';
import { exportRoutes } from './routes/export.ts';
import { healthRoutes } from './routes/health.ts';
import { modelToolRoutes } from './routes/model-tools.ts';
import { openApiRoute } from './routes/openapi.ts';
import { previewRoutes } from './routes/preview.ts';
import { projectRoutes } from './routes/projects.ts';
import { recordRoutes } from './routes/records.ts';
import { sessionRoutes } from './routes/session.ts';
import { sourceRoutes } from './routes/sources.ts';
import { turnRoutes } from './routes/turns.ts';
import { userDataRoutes } from './routes/user-data.ts';
import { versionRoutes } from './routes/versions.ts';
import type { Platform, Services } from './services.ts';
import type { Settings } from './settings.ts';
import { studioFiles } from './studio-files.ts';

const FEATURES = [
  healthRoutes,
  sessionRoutes,
  componentRoutes,
  aiRoutes,
  turnRoutes,
  userDataRoutes,
  previewRoutes,
  checkRoutes,
  exportRoutes,
  projectRoutes,
  versionRoutes,
  recordRoutes,
  datasetRoutes,
  sourceRoutes,
  modelToolRoutes,
];

/** Every route under `/api`, within one workspace. */
export function apiRoutes(services: Services): Route[] {
  const routes = FEATURES.flatMap((feature) => feature(services)).map((route) =>
    takingCarriedRows(route, services),
  );
  return [...routes, openApiRoute(routes)];
}

/** The API and the studio's files, behind their guards. It does not listen. */
export function createApp(platform: Platform): Express {
  const { settings, assets, log } = platform;
  const limiters = rateLimits(settings.perMinute, platform.counters);

  const routesOf = (workspace: string) => apiRoutes(platform.servicesOf(workspace));

  // API replies are never cached, so hashing them would be wasted. Files keep their own ETags.
  return trustingProxy(express(), settings)
    .disable('etag')
    .use(securityHeaders(), allowList(settings.allowedHosts), readablePath)
    .use('/api', apiRouter(routesOf, limiters, settings))
    .use(liveRoute(platform, limiters.studio))
    .use(studioFiles(assets.clientDir), notFound, errorReplies(log));
}

function trustingProxy(app: Express, { trustProxy }: Settings): Express {
  try {
    return app.set('trust proxy', trustProxy || false);
  } catch (cause) {
    const forms = 'the number of proxies in front, or their addresses';
    throw new Error(`STUDIO_TRUST_PROXY takes ${forms}, but it is "${trustProxy}".`, { cause });
  }
}
