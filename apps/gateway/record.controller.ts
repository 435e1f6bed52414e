import { Controller } from '@nestjs/common';
import type { Input, Output } from '#contracts';
import { Database, newestFirst } from '#store';
import { Given, Serves } from './serves.ts';

/** Reads what happened on a range, and who did it. */
@Controller()
export class RecordController {
  constructor(private readonly db: Database) {}

  @Serves('listFacts')
  facts(@Given() input: Input<'listFacts'>): Promise<Output<'listFacts'>> {
    const { range, type, launcher, since } = input;
    return newestFirst(
      input,
      async (until, window) => {
        const rows = await this.db.fact.findMany({
          where: { range, type, launcher, at: { gte: since, lte: until } },
          orderBy: [{ at: 'desc' }, { service: 'desc' }, { seq: 'desc' }],
          omit: { range: true, seq: true, launcher: true },
          ...window,
        });
        return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
      },
      (fact) => fact.at,
    );
  }

  @Serves('listActions')
  actions(@Given() input: Input<'listActions'>): Promise<Output<'listActions'>> {
    return newestFirst(
      input,
      async (until, window) => {
        const rows = await this.db.action.findMany({
          where: { range: input.range, at: { lte: until } },
          orderBy: [{ at: 'desc' }, { id: 'desc' }],
          omit: { id: true, range: true },
          ...window,
        });
        return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
      },
      (action) => action.at,
    );
  }
}
