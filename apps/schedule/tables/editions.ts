import { Injectable } from '@nestjs/common';
import { type OwnedRange, RangeState, type Work } from '#bus';
import type { RangeEdition } from '#contracts';
import { EDITIONS, findEditionIn } from '#rules/tables';
import { Database } from '#store';

function put(editions: RangeEdition[], edition: RangeEdition): void {
  const same = editions.findIndex(({ id, version }) => id === edition.id && version === edition.version);
  editions[same < 0 ? editions.length : same] = edition;
}

/** The editions a range knows: those that come with Fossat, and what its referees imported or confirmed. */
@Injectable()
export class Editions extends RangeState<RangeEdition[]> {
  constructor(private readonly db: Database) {
    super();
  }

  async load(range: OwnedRange): Promise<RangeEdition[]> {
    const editions: RangeEdition[] = EDITIONS.map((edition) => ({ ...edition, confirmation: null }));
    const rows = await this.db.editionVersion.findMany({
      where: { range: range.id },
      orderBy: [{ version: 'asc' }, { id: 'asc' }],
    });
    for (const { content } of rows) put(editions, content as RangeEdition);
    return editions;
  }

  find(work: Work, { edition, version }: { edition: string; version?: number }): RangeEdition {
    return findEditionIn(this.of(work), edition, version);
  }

  save(work: Work, edition: RangeEdition): void {
    put(this.of(work), edition);
    work.upsert('EditionVersion', {
      range: work.range.id,
      id: edition.id,
      version: edition.version,
      content: edition,
    });
  }
}
