import { japanDate } from '../../platform/clock.ts';
import { heliRegion } from '../heli/support.ts';

/** Everybody who has a part in a case, in a region of their own. */
export async function castOf(hub) {
  const region = await heliRegion(hub);
  const { departmentId, area, crew, dispatcher, hospitals } = region;
  const office = await hub.user('FIRE_DEPARTMENT', departmentId);
  await office.mutate('guidanceProtocolAdopt', { protocol: 'akita' });
  await office.mutate('guidanceInstructorSet', {
    accountId: dispatcher.accountId,
    name: '架空 指令',
    qualification: 'PARAMEDIC',
  });
  for (const hospital of hospitals) hospital.emr = await hub.client('EMR', hospital.id);
  const crews = [crew, await hub.crew(departmentId, area)];
  return { ...region, hub, office, crews, firstDay: japanDate(hub.clock.now()) };
}
