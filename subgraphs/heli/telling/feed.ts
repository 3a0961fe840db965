import type { Reaction } from '../../../platform/background/reactions.ts';
import { audience, audienceKeysOf } from '../../../platform/events/audience.ts';
import { Feed } from '../../../platform/events/feed-fields.ts';
import { tell } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { HeliEvent } from '../models.ts';
import type { HeliEventKind, MissionStep } from '../schema.generated.ts';

export interface Recipient {
  organisationId: string;
  crewId?: string;
}

/** A notice, worded in the write so that it is true of that moment. It holds no free text of a mission's. */
export interface Told {
  recipients: Recipient[];
  text: string;
  /** The recipient may have made ready for an aircraft that is not coming. */
  standsDown?: boolean;
  /** It changes where the aircraft has to go, as the closure of a landing point does. */
  warns?: boolean;
}

export interface EventData {
  missionId?: string;
  missionNumber?: string;
  step?: MissionStep;
  incidentId?: string;
  operationId?: string;
  told?: Told[];
}

export const heliFeed = new Feed<HeliEvent>('heli', (actor) => [
  ...audienceKeysOf(actor),
  audience.everyone,
]);

export function publish(
  tx: Transaction,
  kind: HeliEventKind,
  data: EventData,
  keys: string[],
): void {
  tx.publish({ feed: heliFeed.name, kind, data, audience: [...new Set(keys)] });
}

const SEND =
  'mutation ($input: NoticeSendInput!) { noticeSend(input: $input) { userErrors { code field message } } }';

export async function sendNotice(
  context: Context,
  notice: Told & Pick<EventData, 'missionId' | 'incidentId'> & { causeId: string; kind: string },
): Promise<void> {
  await tell(context, SEND, { ...notice, namedHospitalIds: [] });
}

export const sendNotices: Reaction<HeliEvent> = {
  name: 'heli sends notices',
  feed: 'heli',
  async handle(context, { id: causeId, kind: cause, data: { missionId, incidentId, told = [] } }) {
    const isOfMission = cause === 'STEP_TAKEN' || cause === 'MISSION_UPDATED';
    const usual = isOfMission ? 'HELI_MISSION' : incidentId ? 'HELI_PROMPT' : 'HELI_SERVICE';
    for (const { recipients, text, standsDown, warns } of told) {
      const kind = standsDown ? 'HELI_STAND_DOWN' : warns ? 'HELI_SERVICE' : usual;
      await sendNotice(context, { causeId, kind, missionId, incidentId, text, recipients });
    }
  },
};
