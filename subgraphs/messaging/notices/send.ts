import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import { insertNew } from '../../../platform/database/rows.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { addDelivery } from '../deliveries/deliveries.ts';
import type { NoticeSendPayload } from '../models.ts';
import type { NoticeSendInput } from '../schema.generated.ts';
import { phoneNumbersOf } from '../sms/sms.ts';
import { Notices, Webhooks } from '../tables.ts';
import { announce } from './inbox.ts';

/** Only the hub's own background work calls this, with ids that the graph gave it. */
export async function sendNotice(
  context: WriteContext,
  input: NoticeSendInput,
): Promise<NoticeSendPayload> {
  const { causeId, kind, patientId = null, patientNumber = null, text, recipients } = input;
  const { missionId = null, incidentId = null } = input;
  const phones = await phoneNumbersOf(
    context,
    recipients.map(({ organisationId, crewId }) => crewId ?? organisationId),
  );

  return context.write(async (tx) => {
    const webhooks = await tx.db.findBy(Webhooks, {
      organisationId: In(recipients.map((each) => each.organisationId)),
    });
    let sent = 0;
    for (const { organisationId, crewId = null } of recipients) {
      const about = { organisationId, patientId, patientNumber };
      const named = {
        missionId,
        incidentId,
        hospitalIds: [...input.namedHospitalIds],
        createdAt: tx.now,
        dismissedAt: null,
      };
      const notice = { id: randomUUID(), causeId, kind, text, crewId, ...about, ...named };
      if (!(await insertNew(tx.db, Notices, notice))) continue;
      sent++;
      announce(tx, 'SENT', notice);
      // A department that is told itself needs no copy of what its crews are told.
      const isCopy =
        crewId && recipients.some((each) => each.organisationId === organisationId && !each.crewId);
      const receivers = [
        ...phones
          .filter(({ ownerId }) => ownerId === (crewId ?? organisationId))
          .map(({ id }) => ['SMS', id] as const),
        ...webhooks
          .filter((webhook) => webhook.organisationId === organisationId && !isCopy)
          .map(({ id }) => ['WEBHOOK', id] as const),
      ];
      for (const [channel, receiverId] of receivers)
        await addDelivery(tx.db, tx.now, { channel, receiverId, causeId: notice.id, ...about });
    }
    return { patientId, missionId, sent };
  });
}
