import express, { type Express } from 'express';
import { errorReplies, notFound } from './error-replies.ts';
import { allowList } from './guards/allow-list.ts';
import { rateLimits } from './guards/rate-limits.ts';
import { readablePath } from './guards/readable-path.ts';
import { securityHeaders } from './guards/security-headers.ts';
import { liveRoute } from './live-route.ts';
import { apiRouter } from './router.ts';
import { aiRoutes } from './routes/ai.ts';
import { componentRoutes } from './routes/components.ts';
import { datasetRoutes } from './routes/datasets.ts';
import { exportRoutes } from './routes/export.ts';
import { healthRoutes } from './routes/health.ts';
import { modelToolRoutes } from './routes/model-tools.ts';
import { previewRoutes } from './routes/preview.ts';
import { projectRoutes } from './routes/projects.ts';
import { recordRoutes } from './routes/records.ts';
import { sourceRoutes } from './routes/sources.ts';
import { turnRoutes } from './routes/turns.ts';
import { userDataRoutes } from './routes/user-data.ts';
import { versionRoutes } from './routes/versions.ts';
import type { Services } from './services.ts';
import { studioFiles } from './studio-files.ts';

const FEATURES = [
  healthRoutes,
  componentRoutes,
  aiRoutes,
  turnRoutes,
  userDataRoutes,
  previewRoutes,
  exportRoutes,
  projectRoutes,
  versionRoutes,
  recordRoutes,
  datasetRoutes,
  sourceRoutes,
  modelToolRoutes,
];

/** The API and the studio's files, behind their guards. It does not listen. */
export function createApp(services: Services): Express {
  const { settings, assets, log } = services;
  const routes = FEATURES.flatMap((routesOf) => routesOf(services));
  const limiters = rateLimits(settings.perMinute);

  // API replies are never cached, so hashing them would be wasted. Files keep their own ETags.
  return express()
    .disable('etag')
    .use(securityHeaders(), allowList(settings.allowedHosts), readablePath)
    .use('/api', apiRouter(routes, limiters))
    .use(liveRoute(services, limiters.studio))
    .use(studioFiles(assets.clientDir), notFound, errorReplies(log));
}
