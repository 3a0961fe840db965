// The demo dispatchers' qualification is invented.
import { ask } from '../../platform/graph/port.ts';
import type { Services } from '../../platform/services.ts';
import { playing, send, type Cast } from './acting.ts';

const DISPATCHER_OF = { fireStaff: 'dispatcher', farFireStaff: 'farDispatcher' };

/** Lets the demo's dispatchers run a session, unless their department has since chosen for itself. */
export async function prepareDemoGuidance(services: Services, cast: Cast): Promise<void> {
  for (const [staff, name] of Object.entries(DISPATCHER_OF)) {
    const office = await playing(services, cast, staff);
    const dispatcher = cast[name];
    if (!office || !dispatcher || !('accountId' in dispatcher)) continue;
    const { adoption } = await ask<{ adoption: object | null }>(
      office,
      '{ adoption: guidanceAdoption { adoptedAt } }',
    );
    if (adoption) continue;
    await send(office, 'guidanceInstructorSet', {
      accountId: dispatcher.accountId,
      name: '指令員（架空）',
      qualification: 'PARAMEDIC',
    });
    await send(office, 'guidanceProtocolAdopt', { protocol: 'akita' });
  }
}
