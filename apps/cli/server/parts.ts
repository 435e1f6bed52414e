import path from 'node:path';
import type { Type } from '@nestjs/common';
import { type BusSettings, type Logger, startService } from '#bus';
import type { ServiceName } from '#contracts';
import type { Store } from '#store';
import type { Gateway } from '../../gateway/index.ts';
import { connectBus } from './connections.ts';
import type { Lifetime } from './lifetime.ts';
import type { Certificate } from './tls.ts';

/** A process loads only the services that it runs. */
const MODULES = import.meta.glob<Record<string, Type>>('../../{twins,schedule,physics,maintenance}/index.ts');

/** What the parts of one process share. Each opens its own connection to the bus. */
export interface Shared {
  life: Lifetime;
  log: Logger;
  store: Store;
  nats: BusSettings;
}

export async function runService(name: ServiceName, instance: string, shared: Shared): Promise<void> {
  const { life, log, store } = shared;
  const exported = await MODULES[`../../${name}/index.ts`]?.();
  const module = exported?.[`${name.charAt(0).toUpperCase()}${name.slice(1)}Module`];
  if (!module) return;
  const bus = life.keep(await connectBus(shared.nats, log));
  life.keep(await startService(name, module, { bus, store, log, instance }));
}

export async function runGateway(
  listening: { host: string; port: number; ownerToken: string; tls: Certificate | undefined },
  { life, log, store, nats }: Shared,
): Promise<Gateway> {
  const { startGateway } = await import('../../gateway/index.ts');
  const bus = life.keep(await connectBus(nats, log));
  const dashboardDir = path.join(import.meta.dirname, 'dashboard');
  const { tls } = listening;
  const gateway = life.keep(
    await startGateway({ ...listening, tls: tls?.pem, bus, store, log, dashboardDir }),
  );
  const named = (url: string): string => tls?.named(url) ?? url;
  return { ...gateway, url: named(gateway.url), signInLink: async () => named(await gateway.signInLink()) };
}
