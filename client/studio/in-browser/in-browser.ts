import type { Transport } from '../backend/request.ts';
import { carryingRows, datasetRoutes } from './dataset-routes.ts';
import { logRoutes, versionRoutes } from './history-routes.ts';
import { answering } from './page-route.ts';
import { projectRoutes } from './project-routes.ts';
import type { Shelf } from './shelf.ts';

/** The API of a studio with no database: what has to be remembered is answered from this browser. */
export function inBrowser(shelf: Shelf, server: Transport): Transport {
  const routes = [
    ...projectRoutes(shelf, server),
    ...versionRoutes(shelf),
    ...logRoutes(shelf),
    ...datasetRoutes(shelf, server),
  ];
  return answering(routes, carryingRows(shelf, server));
}
