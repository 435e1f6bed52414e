import { Controller, Req } from '@nestjs/common';
import { routes, type RouteName } from '#contracts';
import { languageOf } from './http.ts';
import { Serves, type Admitted } from './serves.ts';
import { Services } from './services.ts';

/** Has one handler for each route that a service answers, added below from the contracts. */
@Controller()
export class ForwardingController {
  constructor(private readonly services: Services) {}

  forward(name: RouteName, request: Admitted): Promise<unknown> {
    const { input, caller, params } = request;
    return this.services.ask(name, String(params.range), {
      input,
      actor: caller?.actor ?? '',
      language: languageOf(request),
    });
  }
}

for (const name of Object.keys(routes) as RouteName[]) {
  if (routes[name].service === 'gateway') continue;
  const { prototype } = ForwardingController;
  const method = {
    value(this: ForwardingController, request: Admitted) {
      return this.forward(name, request);
    },
  };
  Object.defineProperty(prototype, name, method);
  Req()(prototype, name, 0);
  Serves(name)(prototype, name, method);
}
