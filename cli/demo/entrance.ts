import { z } from 'zod';
import { ownOrigin, seatBrowser } from '../../platform/access/cookies.ts';
import { DAY } from '../../platform/clock.ts';
import { jsonOf, type Routes } from '../../platform/http.ts';
import { requiredText } from '../../platform/input.ts';
import { messages } from '../../platform/messages.ts';
import { Failure } from '../../platform/problems.ts';
import { tokenByOperator } from '../../subgraphs/directory/index.ts';
import type { Cast } from './acting.ts';

const rules = z.object({ as: requiredText(100) });

/** Signs a browser in as any of the cast. Only a demo has this route. */
export function demoEntrance(cast: Cast): Routes {
  const holders = new Map(Object.entries(cast));
  return (app, services) => {
    app.post('/session/demo', { config: { access: 'public' } }, async (request, reply) => {
      ownOrigin(request.headers, services);
      const holder = holders.get(jsonOf(request, rules).as);
      const issued = holder && (await tokenByOperator(services, holder, DAY));
      if (!issued) throw new Failure(404, messages.NOT_FOUND('デモの役割', 'role in the demo'));
      return seatBrowser(reply, services, issued);
    });
  };
}
