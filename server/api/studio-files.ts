import { extname, relative, sep } from 'node:path';
import compression from 'compression';
import express, { type RequestHandler, type Response, Router } from 'express';
import { isObject } from '#shared/json.ts';
import { ApiError } from './api-error.ts';

/** The preview frame adds each view's own policy with a meta tag, which can only tighten this one. */
const SANDBOX_POLICY = "sandbox allow-scripts; frame-ancestors 'self'";

/** Serves the built studio, and its page at every address that is not a file's. */
export function studioFiles(clientDir: string): Router {
  const files = express.static(clientDir, {
    index: false,
    redirect: false,
    cacheControl: false,
    // Many spellings of an address reach one file, so headers go by the file.
    setHeaders: (response, file) => setFileHeaders(response, relative(clientDir, file).toLowerCase()),
  });
  return Router().use(compression(), files, studioPage(clientDir));
}

function setFileHeaders(response: Response, file: string): void {
  const isHashed = file.startsWith(`assets${sep}`);
  response.set('Cache-Control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
  if (file === 'sandbox.html') response.set('Content-Security-Policy', SANDBOX_POLICY);
}

function studioPage(root: string): RequestHandler {
  return ({ method, path }, response, next) => {
    const isPage = ['GET', 'HEAD'].includes(method) && !extname(path) && !path.startsWith('/assets/');
    if (!isPage) return next();

    const options = { root, cacheControl: false, headers: { 'Cache-Control': 'no-cache' } };
    response.sendFile('index.html', options, (error: unknown) => {
      if (!isObject(error) || error.code === 'ECONNABORTED' || response.headersSent) return;
      next(error.code === 'ENOENT' ? notBuilt() : error);
    });
  };
}

function notBuilt(): ApiError {
  return new ApiError({ error: 'The studio is not built.', code: 'NOT_BUILT', hint: 'Run "npm run build".' });
}
