import type { RequestHandler } from 'express';
import helmet from 'helmet';

/** The studio loads nothing from elsewhere, except the images that a view shows. */
export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:', 'https:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'self'"],
      },
    },
    // The sandboxed frame cannot be keyed by origin, and browsers warn about each page that asks.
    originAgentCluster: false,
    // This server speaks plain HTTP. Whatever adds TLS in front of it decides on HSTS.
    strictTransportSecurity: false,
    // With helmet's "no-referrer", browsers send "Origin: null" on some of the studio's own posts.
    referrerPolicy: { policy: 'same-origin' },
  });
}
