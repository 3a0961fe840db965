import { randomUUID } from 'node:crypto';
import { insertThoseNew } from '../../../platform/database/rows.ts';
import { rowsBy } from '../../../platform/database/together.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { addDeliveries } from '../deliveries/deliveries.ts';
import type { NoticeSendPayload } from '../models.ts';
import type { NoticeKind, NoticeSendInput } from '../schema.generated.ts';
import { phoneNumbersOf } from '../sms/sms.ts';
import { Webhooks } from '../webhooks/tables.ts';
import { announce } from './inbox.ts';
import { Notices } from './tables.ts';

/** These ask only for desk work, so they wake nobody's phone. */
const WITHOUT_SMS: NoticeKind[] = ['HANDED_OVER'];

const webhooksOf = rowsBy(Webhooks, 'organisation_id');

/** Only the hub's own background work calls this, with ids that the graph gave it. */
export async function sendNotice(
  context: WriteContext,
  input: NoticeSendInput,
): Promise<NoticeSendPayload> {
  const { causeId, kind, patientId = null, patientNumber = null, text, recipients } = input;
  const { missionId = null, incidentId = null } = input;
  const [phones, webhooks] = await Promise.all([
    phoneNumbersOf(
      context,
      recipients.map(({ organisationId, crewId }) => crewId ?? organisationId),
    ),
    webhooksOf(
      context.db,
      recipients.map(({ organisationId }) => organisationId),
    ),
  ]);

  return context.write(async (tx) => {
    const about = { patientId, patientNumber };
    const content = { ...about, causeId, kind, text, missionId, incidentId };
    const notices = recipients.map(({ organisationId, crewId = null }) => ({
      ...content,
      id: randomUUID(),
      organisationId,
      crewId,
      hospitalIds: [...input.namedHospitalIds],
      createdAt: tx.now,
      dismissedAt: null,
    }));
    const added = await insertThoseNew(tx.db, Notices, notices);
    const sent = notices.filter(({ id }) => added.has(id));
    for (const notice of sent) announce(tx, 'SENT', notice);

    const deliveries = sent.flatMap(({ id: noticeId, organisationId, crewId }) => {
      // A department that is told itself needs no copy of what its crews are told.
      const isCopy =
        crewId && recipients.some((each) => each.organisationId === organisationId && !each.crewId);
      const receivers = [
        ...phones
          .filter(
            ({ ownerId }) => ownerId === (crewId ?? organisationId) && !WITHOUT_SMS.includes(kind),
          )
          .map(({ id }) => ({ channel: 'SMS', receiverId: id }) as const),
        ...webhooks
          .filter((webhook) => webhook.organisationId === organisationId && !isCopy)
          .map(({ id }) => ({ channel: 'WEBHOOK', receiverId: id }) as const),
      ];
      return receivers.map((each) => ({ ...each, ...about, causeId: noticeId, organisationId }));
    });
    await addDeliveries(tx.db, tx.now, deliveries);
    return { patientId, missionId, sent: sent.length };
  });
}
