import type { TransportLink } from '../schema.generated.ts';
import { PLAIN_FIELDS } from './fields.ts';
import type { HubSide } from './hub-side.ts';
import type { OaRecord } from './records.ts';

/** The record as joined to this patient, or to none. */
export function linked(record: OaRecord, link: TransportLink, patient?: HubSide): OaRecord {
  return {
    ...record,
    link,
    patientId: patient?.id ?? null,
    patientRegisteredAt: patient?.registeredAt ?? null,
    calledAtEchoed: record.calledAtEchoed && record.patientId === patient?.id,
    doubt: null,
    claimedNumber: null,
  };
}

/** The record, completed from one that the OA had sent under the patient's number alone. */
export function absorbing(record: OaRecord, keyless: OaRecord): OaRecord {
  const values = PLAIN_FIELDS.map((field) => [field, record[field] ?? keyless[field]]);
  const { destinationId, destinationName } = record.destinationName ? record : keyless;
  const merged = {
    ...record,
    ...(Object.fromEntries(values) as Partial<OaRecord>),
    destinationId,
    destinationName,
  };
  return record.erasedAt ? withoutFreeText(merged, record.erasedAt) : merged;
}

export function withoutFreeText(record: OaRecord, erasedAt: Date): OaRecord {
  const unlisted = record.destinationName !== null && record.destinationId === null;
  return {
    ...record,
    erasedAt,
    diagnosis: null,
    ...(unlisted && { destinationName: null, destinationErased: true }),
  };
}
