import { Controller, Logger } from '@nestjs/common';
import { Ctx } from '@nestjs/microservices';
import { OnTick, Work, type OwnedRange } from '#bus';
import { Store } from '#store';

const LOOK_EVERY_MS = 60_000;

// Thins one more day, and says whether there was one to thin. Days end on the hour, so no hour is split.
const THIN_A_DAY = `
  WITH start AS (
    SELECT coalesce((SELECT until FROM "Thinned" WHERE range = $1),
                    (SELECT date_trunc('hour', min(at)) FROM "Event" WHERE range = $1)) AS since
  ), day AS (
    SELECT since, since + interval '24 hours' AS until FROM start WHERE since < now() - interval '8 days'
  ), ranked AS (
    SELECT at, position, row_number() OVER (PARTITION BY kind, number, date_trunc('hour', at) ORDER BY position DESC) AS n
    FROM "Event" WHERE range = $1 AND heartbeat AND at >= (SELECT since FROM day) AND at < (SELECT until FROM day)
  ), removed AS (
    DELETE FROM "Event" e USING ranked r WHERE e.range = $1 AND e.at = r.at AND e.position = r.position AND r.n > 1
  )
  INSERT INTO "Thinned" SELECT $1, until FROM day ON CONFLICT (range) DO UPDATE SET until = excluded.until RETURNING range`;

/** Of a device's heartbeats older than a week, keeps the last of each hour. Every other event stays. */
@Controller()
export class ThinningController {
  private readonly nextLookAt = new WeakMap<OwnedRange, number>();
  private readonly log = new Logger('thinning');
  private thinning = false;

  constructor(private readonly store: Store) {}

  /** It runs beside the handling of events, on one range at a time. What fails is tried again later. */
  @OnTick()
  look(@Ctx() { range, now }: Work): void {
    if (this.thinning || now < (this.nextLookAt.get(range) ?? 0)) return;
    this.thinning = true;
    this.nextLookAt.set(range, now + LOOK_EVERY_MS);
    void this.thin(range)
      .catch((error: unknown) => this.log.warn(`could not thin heartbeats: ${String(error)}`))
      .finally(() => (this.thinning = false));
  }

  private async thin(range: OwnedRange): Promise<void> {
    let more = true;
    while (more && range.held())
      more = (await this.store.query({ text: THIN_A_DAY, values: [range.id] })).length > 0;
  }
}
