import { Controller } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { OnRoute, Work } from '#bus';
import type { Input, Output, RangeEdition } from '#contracts';
import { defaultEdition, findTable } from '#rules/tables';
import { Draws } from './draws.ts';
import { Editions } from './editions.ts';
import { Tables } from './tables.ts';

@Controller()
export class ChoiceController {
  constructor(
    private readonly tables: Tables,
    private readonly editions: Editions,
    private readonly draws: Draws,
  ) {}

  @OnRoute('getTable')
  async get(@Payload() { at }: Input<'getTable'>, @Ctx() work: Work): Promise<Output<'getTable'>> {
    return {
      table: (at ? await this.tables.inForceAt(work, new Date(at)) : this.tables.inForce(work)) ?? null,
    };
  }

  @OnRoute('setTable')
  async set(@Payload() input: Input<'setTable'>, @Ctx() work: Work): Promise<Output<'setTable'>> {
    const edition = this.editionFor(work, input);
    const table = findTable(edition, String(input.table));
    const lot = await this.draws.forToday(work);
    const drawn = lot?.edition === edition.id && lot.table === table.name;
    return this.tables.set(work, edition, table, drawn ? 'drawn' : 'chosen');
  }

  @OnRoute('drawTable')
  drawOne(@Payload() input: Input<'drawTable'>, @Ctx() work: Work): Output<'drawTable'> {
    const edition = this.editionFor(work, input);
    this.tables.refuseIfHeld(work);
    const { lots } = this.draws.make(work, edition, { otherRanges: [], days: 1, sameOnAllRanges: false });
    return this.tables.set(work, edition, findTable(edition, lots[0]?.table ?? ''), 'drawn');
  }

  @OnRoute('drawTables')
  drawMany(@Payload() input: Input<'drawTables'>, @Ctx() work: Work): Output<'drawTables'> {
    return this.draws.make(work, this.editionFor(work, input), input);
  }

  @OnRoute('acceptTableDraw')
  accept(@Payload() { id }: Input<'acceptTableDraw'>, @Ctx() work: Work): Promise<Output<'acceptTableDraw'>> {
    return this.draws.accept(work, id);
  }

  @OnRoute('listTableDraws')
  list(@Payload() input: Input<'listTableDraws'>): Promise<Output<'listTableDraws'>> {
    return this.draws.list(input);
  }

  private editionFor(work: Work, { edition, version }: { edition?: string; version?: number }): RangeEdition {
    const id = edition ?? this.tables.inForce(work)?.edition ?? defaultEdition(work.range.launcherCount).id;
    return this.editions.find(work, { edition: id, version });
  }
}
