import { existsSync } from 'node:fs';
import path from 'node:path';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import type { NextFunction, Request, Response } from 'express';

const NOT_A_PAGE = /^\/(api|assets|socket\.io|healthz|readyz|metrics)(\/|$)/;

/** Serves the built dashboard. It holds no data, so it needs no sign-in. */
export function serveDashboard(app: NestExpressApplication, folder: string): void {
  app.use('/assets', compression());
  // The names of assets hold a hash of their content.
  app.useStaticAssets(path.join(folder, 'assets'), { prefix: '/assets', immutable: true, maxAge: '1y' });
  app.useStaticAssets(folder, { index: false });
  app.use((request: Request, response: Response, next: NextFunction) => {
    const isPage = ['GET', 'HEAD'].includes(request.method) && !NOT_A_PAGE.test(request.path);
    if (isPage && existsSync(folder)) response.sendFile('index.html', { root: folder });
    else next();
  });
}
