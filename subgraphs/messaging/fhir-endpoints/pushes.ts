import { Not } from 'typeorm';
import type { Reaction } from '../../../platform/background/reactions.ts';
import type { FhirCredentials } from '../../../platform/couriers.ts';
import { updateRows } from '../../../platform/database/rows.ts';
import type { PatientFeedEvent } from '../../../platform/events/shared-feeds.ts';
import { DeliveryError } from '../../../platform/outbound.ts';
import { actingAs } from '../../../platform/services.ts';
import type { Send } from '../deliveries/attempt.ts';
import { addDeliveries, UNFINISHED } from '../deliveries/deliveries.ts';
import { Deliveries } from '../deliveries/tables.ts';
import type { Ports } from '../ports.ts';
import { placeOf } from './endpoints.ts';
import { FhirEndpoints } from './tables.ts';

/** A push sends the patient as they are then, so a new one takes the place of any that is still waiting. */
export const pushChanges: Reaction<PatientFeedEvent> = {
  name: 'fhir push',
  feed: 'patients',
  async handle(
    { db, clock },
    { id: causeId, kind, data: { patientId, patientNumber, before, after } },
  ) {
    const hospitalId = [before, after].find((placement) => placement?.confirmed)?.hospitalId;
    const endpoint =
      hospitalId && kind !== 'ERASED' && (await db.findOneBy(FhirEndpoints, { hospitalId }));
    if (!endpoint) return;
    const now = clock.now();
    const own = { receiverId: endpoint.id, patientId };
    await db.transaction(async (tx) => {
      const [id] = await addDeliveries(tx, now, [
        { ...own, channel: 'FHIR', causeId, organisationId: hospitalId, patientNumber },
      ]);
      if (!id) return;
      const replaced = {
        state: 'SKIPPED',
        remark: {
          ja: 'この変更は、後の送信に含まれます。',
          en: 'A later push carries this change.',
        },
        nextAttemptAt: null,
        finishedAt: now,
      } as const;
      await updateRows(tx, Deliveries, { ...own, id: Not(id), state: UNFINISHED }, replaced);
    });
  },
};

export function fhirSender(ports: Ports): Send {
  return async (context, { receiverId, patientId }) => {
    if (!patientId) throw new Error('A push is always about a patient');
    const endpoint = await context.db.findOneBy(FhirEndpoints, { id: receiverId });
    if (!endpoint)
      return {
        state: 'SKIPPED',
        reason: { ja: '送信先が削除されました。', en: 'The endpoint was removed.' },
      };
    const emr = await ports.actorOfClient(context, endpoint.clientId);
    if (!emr)
      throw new DeliveryError({
        ja: '送信先の連携システムが、停止または削除されています。',
        en: "The endpoint's EMR client is disabled or deleted.",
      });
    const credentials = context.keyring.openJson<FhirCredentials>(
      endpoint.sealedCredentials,
      placeOf(endpoint.id),
    );
    return ports.couriers.fhir(
      actingAs(context, emr),
      { url: endpoint.url, credentials },
      patientId,
    );
  };
}
