import { randomUUID } from 'node:crypto';
import { Controller } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { OnRoute, Work } from '#bus';
import type { Input, Output, Squad } from '#contracts';
import { readSquads } from './read-squads.ts';
import { Squads } from './squads.ts';

@Controller()
export class SquadController {
  constructor(private readonly squads: Squads) {}

  @OnRoute('listSquads')
  list(@Ctx() work: Work): Output<'listSquads'> {
    return { items: [...this.squads.of(work).queue] };
  }

  @OnRoute('addSquad')
  add(@Payload() { name, athletes }: Input<'addSquad'>, @Ctx() work: Work): Squad {
    const squad = { id: randomUUID(), name, athletes };
    this.squads.add(work, [squad]);
    return squad;
  }

  @OnRoute('importSquads')
  async import(
    @Payload() { file }: Input<'importSquads'>,
    @Ctx() work: Work,
  ): Promise<Output<'importSquads'>> {
    const squads = (await readSquads(file)).map((squad) => ({ id: randomUUID(), ...squad }));
    this.squads.add(work, squads);
    return { squads };
  }

  @OnRoute('changeSquad')
  change(@Payload() { id, name, athletes, position }: Input<'changeSquad'>, @Ctx() work: Work): Squad {
    const squad = { id, name, athletes };
    this.squads.replace(work, squad, position);
    return squad;
  }

  @OnRoute('removeSquad')
  remove(@Payload() { id }: Input<'removeSquad'>, @Ctx() work: Work): void {
    this.squads.remove(work, this.squads.find(work, id));
  }
}
