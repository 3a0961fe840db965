// Those with no account are telephoned. The hub lists the calls that are due, and records them.
import { randomUUID } from 'node:crypto';
import { In, IsNull } from 'typeorm';
import { insertRow } from '../../../platform/database/rows.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { Calls, type Call, type Mission } from '../missions/tables.ts';
import { STANDING_DOWN } from '../missions/transitions.ts';
import type { MissionCallee, MissionStep } from '../schema.generated.ts';

interface Duty {
  after: MissionStep[];
  when(mission: Mission): unknown;
  required?(mission: Mission): boolean;
}

const PLACE_KNOWN: MissionStep[] = ['REQUEST', 'SET_RENDEZVOUS'];
const HOSPITAL_NEWS: MissionStep[] = [
  'ACCEPT',
  'CHOOSE_HOSPITAL',
  'SET_HOSPITAL_PAD',
  'REPORT_HOSPITAL_ETA',
];

const hasSite = ({ rendezvous, padToPad }: Mission): boolean => Boolean(rendezvous) && !padToPad;
const onExpressway = ({ rendezvous }: Mission): boolean => Boolean(rendezvous?.expressway);

// prettier-ignore
const DUTIES: Partial<Record<MissionCallee, Duty>> = {
  SITE_MANAGER: { after: [...PLACE_KNOWN, 'REPORT_ETA'], when: hasSite }, // 8: 1-7, 1-10
  POLICE: { after: PLACE_KNOWN, when: hasSite, required: onExpressway }, // 8: 1-5
  EXPRESSWAY_OPERATOR: { after: [...PLACE_KNOWN, 'REPORT_ETA'], when: onExpressway },
  FIRE_HELICOPTER: { after: [...PLACE_KNOWN, 'REPORT_ETA'], when: (mission) => mission.fireHelicopter },
  SITE_DEPARTMENT: { after: [...PLACE_KNOWN, 'REPORT_ETA'], when: ({ rendezvous: at }) => at?.outsideArea && !at.departmentId },
  RECEIVING_HOSPITAL: { after: HOSPITAL_NEWS, when: ({ destination: to }) => to && !to.isMember },
  RECEIVING_DEPARTMENT: { after: HOSPITAL_NEWS, when: ({ destination: to }) => to?.needsFireSupport && !to.departmentId },
  HOSPITAL_PAD_MANAGER: { after: HOSPITAL_NEWS, when: ({ destination: to }) => to?.needsFireSupport }, // 5-5, 5-8
};

const UNMADE = { calledAt: null, actorId: null, party: null, callerName: null, note: null };

export const loadCalls = loadMany<Call>(
  ({ missionId }) => missionId,
  ({ db }, ids) =>
    db.find(Calls, { where: { missionId: In(ids) }, order: { calledAt: 'ASC', serial: 'ASC' } }),
);

/**
 * Newer news replaces a call not yet made. Whoever was rung must hear that the aircraft is not
 * coming, or no longer coming their way.
 */
export async function noteCallsDue(
  { db }: Transaction,
  before: Mission | null,
  mission: Mission,
  about: MissionStep,
): Promise<void> {
  const missionId = mission.id;
  const duties = Object.entries(DUTIES) as [MissionCallee, Duty][];
  const touched = duties.filter(([, { after }]) => after.includes(about));
  const news = touched
    .filter(([, duty]) => duty.when(mission))
    .map(([callee, duty]) => ({ callee, required: duty.required?.(mission) ?? true }));
  const left = duties
    .filter(([, duty]) => before && duty.when(before))
    .filter(([, duty]) =>
      about === 'RELEASE' ? duty.after === HOSPITAL_NEWS : !duty.when(mission),
    )
    .map(([callee]) => callee);
  const all = STANDING_DOWN.includes(about);
  if (!all && news.length + left.length === 0) return;

  const calls = await db.findBy(Calls, { missionId });
  const rung = new Set(calls.filter(({ calledAt }) => calledAt).map(({ callee }) => callee));
  const stoodDown = [...rung].filter((callee) => all || left.includes(callee));
  const due = [...news, ...stoodDown.map((callee) => ({ callee, required: true }))];
  const replaced = [...left, ...news.map(({ callee }) => callee)];
  await db.delete(Calls, { missionId, calledAt: IsNull(), ...(!all && { callee: In(replaced) }) });
  if (due.length > 0 && !mission.drill)
    await insertRow(
      db,
      Calls,
      due.map((call) => ({ ...call, ...UNMADE, id: randomUUID(), missionId, about })),
    );
}
