import type { Bundle } from 'fhir/r4.js';
import { audit } from '../../../platform/access/audit.ts';
import type { Attempt, Couriers } from '../../../platform/couriers.ts';
import { MEBIBYTE } from '../../../platform/http.ts';
import { DeliveryError } from '../../../platform/outbound.ts';
import type { Context } from '../../../platform/services.ts';
import { readRecord, type EmrRecord } from '../records.ts';
import { attachmentFor, resourcesOf } from '../resources/index.ts';
import type { Resource } from '../resources/parts.ts';
import type { ReadAttachment } from '../server/interactions.ts';
import { Emr } from './emr.ts';
import { send } from './send.ts';
import { hubReferenceOf, isTagged, recordTag, transactionFor } from './transaction.ts';

const PUSHED_TYPES = [
  'Encounter',
  'Patient',
  'Observation',
  'Condition',
  'AllergyIntolerance',
  'Procedure',
  'DocumentReference',
  'Provenance',
];
// Servers commonly refuse bodies of much over 10 MB. What does not fit is sent as its URL alone.
const INLINE_BYTES = 6 * MEBIBYTE;

async function copiesAt(emr: Emr, record: EmrRecord): Promise<Map<string, Resource>> {
  const copies = new Map<string, Resource>();
  for (const type of record.patient ? PUSHED_TYPES : ['Encounter']) {
    for (const copy of await emr.search(type, { _tag: recordTag(record) })) {
      if (isTagged(copy, record)) copies.set(hubReferenceOf(copy, record), copy);
    }
  }
  return copies;
}

/** A Binary cannot be written conditionally, so a file travels inside its DocumentReference. */
async function inlineFiles(
  context: Context,
  record: EmrRecord,
  { entry = [] }: Bundle,
  read: ReadAttachment,
): Promise<void> {
  let room = INLINE_BYTES;
  for (const { resource } of entry) {
    const attachment =
      resource?.resourceType === 'DocumentReference' && resource.content[0]?.attachment;
    const file = attachment && attachmentFor(record, attachment.url?.split('/').at(-1) ?? '');
    if (!attachment || !file || file.byteSize > room) continue;
    room -= file.byteSize;
    attachment.data = (await read(context, file.id)).content.toString('base64');
  }
}

export function fhirCourier(readAttachment: ReadAttachment): Couriers['fhir'] {
  return async (context, receiver, patientId): Promise<Attempt> => {
    const record = await readRecord(context, patientId, true);
    if (!record)
      return {
        state: 'SKIPPED',
        reason: { ja: '傷病者の情報は消去済みです。', en: 'The patient has been erased.' },
      };
    const resources = resourcesOf(record, `${context.publicUrl()}/fhir`);
    const emr = await Emr.connect(context, receiver);

    for (const isLastTry of [false, true]) {
      const copies = await copiesAt(emr, record);
      const transaction = transactionFor(record, resources, copies);
      if (!transaction) break;
      await inlineFiles(context, record, transaction, readAttachment);
      await audit(context, 'fhirPush', [patientId]);
      if (await send(emr, transaction)) break;
      if (isLastTry)
        throw new DeliveryError({
          ja: '電子カルテにあるリソースを、_tag で検索できません。',
          en: 'The EMR has these resources, but does not find them by _tag.',
        });
    }
    return { state: 'DELIVERED' };
  };
}
