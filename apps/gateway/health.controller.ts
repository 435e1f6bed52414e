import { Controller, Get, Header } from '@nestjs/common';
import { register } from 'prom-client';
import { Bus } from '#bus';
import { asyncApiDocument, SERVICES } from '#contracts';
import { Refusal } from '#language';
import { Store } from '#store';
import { openApiDocument } from './openapi.ts';
import { Requires } from './serves.ts';

/** What machines ask about the installation. */
@Controller()
export class HealthController {
  constructor(
    private readonly bus: Bus,
    private readonly store: Store,
  ) {}

  @Get('healthz')
  @Requires('public')
  alive(): object {
    return { status: 'alive' };
  }

  /** Ready once it can reach the bus and the store. A service that is down is named, and stops only its own routes. */
  @Get('readyz')
  @Requires('public')
  async ready(): Promise<object> {
    if (!this.bus.connected) throw new Refusal('unavailable', 'The bus is away.');
    const alive = await this.store
      .query<{ service: string }>({ text: 'SELECT service FROM "Instance" WHERE "expiresAt" > now()' }, 3_000)
      .catch(() => Promise.reject(new Refusal('unavailable', 'The database is away.')));
    return {
      status: 'ready',
      down: SERVICES.filter((name) => !alive.some(({ service }) => service === name)),
    };
  }

  @Get('metrics')
  @Requires('signed-in')
  @Header('Content-Type', register.contentType)
  metrics(): Promise<string> {
    return register.metrics();
  }

  @Get('api/openapi.json')
  @Requires('signed-in')
  openApi(): object {
    return openApiDocument();
  }

  @Get('api/asyncapi.json')
  @Requires('signed-in')
  asyncApi(): object {
    return asyncApiDocument();
  }
}
