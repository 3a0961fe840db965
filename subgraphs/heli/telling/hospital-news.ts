// The flight team hears what an ambulance crew hears: that the hospital confirmed, or fell away.
import { ArrayContains, In } from 'typeorm';
import type { Reaction } from '../../../platform/background/reactions.ts';
import type { PatientFeedEvent } from '../../../platform/events/shared-feeds.ts';
import { Missions, numberOf } from '../missions/tables.ts';
import { UNDER_WAY } from '../missions/transitions.ts';
import { sendNotice } from './feed.ts';
import { clockOf } from './texts.ts';

const TITLES: Record<string, string> = {
  CONFIRMED: '受入確定',
  CONFIRMATION_WITHDRAWN: '受入確定の取り下げ',
  REDIRECTED: '救急隊が搬送先を変更',
  CANCELLED: '傷病者の搬送取消',
};

export const tellOfHospitals: Reaction<PatientFeedEvent> = {
  name: 'heli tells of hospitals',
  feed: 'patients',
  async handle(context, { id: causeId, kind, occurredAt, data }) {
    if (!TITLES[kind]) return;
    const mission = await context.db.findOneBy(Missions, {
      patientIds: ArrayContains([data.patientId]),
      status: In(UNDER_WAY),
      drill: false,
    });
    if (!mission) return;
    const chosen = mission.destination?.hospitalId;
    // Only a turn away from the doctor's choice is news; a turn towards it was the doctor's own.
    if (kind === 'REDIRECTED' && (!chosen || data.before?.hospitalId !== chosen)) return;
    await sendNotice(context, {
      causeId,
      kind: 'HELI_MISSION',
      missionId: mission.id,
      text: `【ドクターヘリ ${TITLES[kind]}】${numberOf(mission)} ${clockOf(occurredAt)}\n${data.patientNumber}`,
      recipients: [{ organisationId: mission.operatorId }],
    });
  },
};
