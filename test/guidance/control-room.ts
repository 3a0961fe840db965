import { SECOND } from '../../platform/clock.ts';

export const TO_COMPRESSIONS =
  'situation=arrest-keyword cpr-prepare=untrained cpr-compress=started';

/** A region whose department follows a protocol, and whose dispatcher is a paramedic. */
export async function controlRoom(hub, protocol = 'akita', options = {}) {
  const region = await hub.region(options);
  const { dispatcher, crew, departmentId } = region;
  const office = await hub.user('FIRE_DEPARTMENT', departmentId);
  const enrol = ({ accountId }, qualification, name = '架空 指令') =>
    office.mutate('guidanceInstructorSet', { accountId, name, qualification });
  await enrol(dispatcher, 'PARAMEDIC');
  await office.mutate('guidanceProtocolAdopt', { protocol });

  async function incident(input = {}) {
    const call = { calledAt: hub.at(), crewIds: [crew.id], ...input };
    return (await dispatcher.mutate('incidentOpen', call, 'incident { id }')).incident.id;
  }

  async function session(incidentId, who = dispatcher) {
    const { id: logId } = (await who.mutate('guidanceStart', { incidentId }, 'log { id }')).log;
    const step = (name, input = {}) => who.mutate(name, { logId, ...input });
    return {
      logId,
      incidentId,
      step,
      /** Answers such as "situation=collapsed responsive=no", ten seconds apart. */
      async answer(answers) {
        for (const [question, answer] of answers.split(' ').map((pair) => pair.split('='))) {
          hub.time += 10 * SECOND;
          await step('guidanceStepAnswer', { question, answer });
        }
      },
      read: async (selection, reader = who) =>
        (await reader.query(`{ guidanceLog(id: "${logId}") { ${selection} } }`)).guidanceLog,
    };
  }

  return {
    ...region,
    office,
    enrol,
    incident,
    session,
    call: async (input?) => session(await incident(input)),
  };
}
