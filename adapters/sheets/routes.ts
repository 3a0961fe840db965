import type { FastifyRequest } from 'fastify';
import type { Role } from '../../platform/access/actor.ts';
import { refuseOtherParameters, type Routes } from '../../platform/http.ts';
import type { Context } from '../../platform/services.ts';
import { CONTENT_SECURITY_POLICY } from './page.ts';
import { reviewSheet } from './review.ts';
import { transportSlip } from './slip.ts';

type Sheet = (context: Context, id: string) => Promise<string>;
type Printed = [path: string, roles: Role[], write: Sheet];

const KEEPERS: Role[] = ['CREW', 'FIRE_DEPARTMENT', 'DISPATCHER'];

const SHEETS: Printed[] = [
  ['/patients/:id/slip', [...KEEPERS, 'HOSPITAL', 'EMR'], transportSlip],
  ['/patients/:id/review-sheet', KEEPERS, reviewSheet],
];

export const printedRoutes =
  (sheets: Printed[]): Routes =>
  (app) => {
    for (const [path, roles, write] of sheets) {
      const config = { access: { roles, scope: 'patients:read' } } as const;
      app.get(
        path,
        { config },
        async (request: FastifyRequest<{ Params: { id: string } }>, reply) => {
          refuseOtherParameters(request, []);
          const sheet = await write(request.context, request.params.id);
          return reply
            .type('text/html; charset=utf-8')
            .header('content-security-policy', CONTENT_SECURITY_POLICY)
            .send(sheet);
        },
      );
    }
  };

export const sheetRoutes = printedRoutes(SHEETS);
