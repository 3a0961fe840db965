import { createHmac } from 'node:crypto';
import { japanDateTime, SECOND } from '../../platform/clock.ts';
import type { Couriers } from '../../platform/couriers.ts';
import { post, requireAllowed } from '../../platform/outbound.ts';
import { messageOf } from './wording.ts';

/** Signed as Standard Webhooks. A late notice is still sent: a program can compare its time. */
export const webhookCourier: Couriers['webhook'] = async (context, { url, key }, notice) => {
  requireAllowed(context, url);
  const { id, kind, patientId, patientNumber, crewId, hospitalIds, createdAt } = notice;
  const { text } = await messageOf(context, notice);
  const subject = patientId
    ? { patientId, patientNumber }
    : { missionId: notice.missionId, incidentId: notice.incidentId };
  const body = JSON.stringify({
    type: `notice.${kind.toLowerCase()}`,
    timestamp: japanDateTime(createdAt),
    data: { id, kind, ...subject, crewId, hospitalIds, text },
  });
  const timestamp = String(Math.floor(context.clock.now().getTime() / SECOND));
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
  await (await post(context, url, { headers, body })).body?.cancel();
  return { state: 'DELIVERED' };
};
