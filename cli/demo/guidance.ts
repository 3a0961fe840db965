// The demo dispatchers' qualification is invented.
import { ask } from '../../platform/graph/port.ts';
import type { Services } from '../../platform/services.ts';
import { playing, send, type Cast } from './acting.ts';

interface Department {
  adoption: object | null;
  viewer: { organisation: { dispatchers: { accountId: string; name: string }[] } };
}

const DEPARTMENT = `{
  adoption: guidanceAdoption { adoptedAt }
  viewer { organisation { dispatchers { accountId name } } }
}`;

/** Lets the demo's dispatchers run a session, unless their department has since chosen for itself. */
export async function prepareDemoGuidance(services: Services, cast: Cast): Promise<void> {
  for (const staff of ['fireStaff', 'farFireStaff']) {
    const office = await playing(services, cast, staff);
    if (!office) continue;
    const { adoption, viewer } = await ask<Department>(office, DEPARTMENT);
    if (adoption) continue;
    for (const dispatcher of viewer.organisation.dispatchers)
      await send(office, 'guidanceInstructorSet', { ...dispatcher, qualification: 'PARAMEDIC' });
    await send(office, 'guidanceProtocolAdopt', { protocol: 'akita' });
  }
}
