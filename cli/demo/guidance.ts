// The demo dispatcher's qualification is invented.
import { MINUTE } from '../../platform/clock.ts';
import { ask, tell } from '../../platform/graph/port.ts';
import { actingAs, type Services } from '../../platform/services.ts';
import { tokenByOperator } from '../../subgraphs/directory/index.ts';
import { mutation, type Cast } from './seed.ts';

/** Lets the demo's dispatcher run a session, unless their department has since chosen for itself. */
export async function prepareDemoGuidance(services: Services, cast: Cast): Promise<void> {
  const { fireDepartment, dispatcher } = cast;
  const issued = fireDepartment && (await tokenByOperator(services, fireDepartment, MINUTE));
  if (!issued || !dispatcher || !('accountId' in dispatcher)) return;
  const office = actingAs(services, issued.actor);
  const { adoption } = await ask<{ adoption: object | null }>(
    office,
    '{ adoption: guidanceAdoption { adoptedAt } }',
  );
  if (adoption) return;
  await tell(office, mutation('guidanceInstructorSet', ''), {
    accountId: dispatcher.accountId,
    name: '指令員（架空）',
    qualification: 'PARAMEDIC',
  });
  await tell(office, mutation('guidanceProtocolAdopt', ''), { protocol: 'akita' });
}
