import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { flag, id, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { missing } from '../messages.ts';
import type { TransportSettlePayload } from '../models.ts';
import type { TransportDeleteInput, TransportSettleInput } from '../schema.generated.ts';
import { rememberErased } from './erasure.ts';
import { changesBetween } from './history.ts';
import { findHubSides, noteReleased } from './hub-side.ts';
import { absorbing, linked, withoutFreeText } from './link.ts';
import { messages, missingRecord } from './messages.ts';
import { findRecords, lockRecords, removeRecords, type OaRecord } from './records.ts';
import { Writes } from './writes.ts';

const target = z.object({ transportId: id });
const decision = target.extend({ patientId: id.nullish(), separate: flag });

async function lockRecord(tx: Transaction, recordId: string): Promise<OaRecord> {
  await lockRecords(tx.db, organisationOf(tx.actor));
  const [record] = await findRecords(tx, 'id', [recordId]);
  if (!record) throw refusal(missingRecord, 'transportId');
  return record;
}

async function joined(
  tx: Transaction,
  record: OaRecord,
  patientId: string,
  writes: Writes,
): Promise<OaRecord> {
  const [patient] = await findHubSides(tx, 'patient_id', [patientId]);
  if (!patient) throw refusal(missing.patient, 'patientId');
  let after = linked(record, 'PERSON', patient);
  const [holder] = await findRecords(tx, 'patient_id', [patientId]);
  if (holder && holder.id !== record.id) {
    if (holder.key) throw refusal(messages.PATIENT_TAKEN(), 'patientId');
    writes.absorb(holder, record);
    after = absorbing(after, holder);
  }
  return patient.erased ? withoutFreeText(after, after.erasedAt ?? tx.now) : after;
}

export function settleTransport(
  context: WriteContext,
  input: TransportSettleInput,
): Promise<TransportSettlePayload> {
  const { transportId, patientId, separate } = parseInput(decision, input);
  if (!patientId === !separate) throw refusal(messages.ONE_DECISION_NEEDED(), 'patientId');
  return context.write(async (tx) => {
    const before = await lockRecord(tx, transportId);
    if (!before.key) throw refusal(messages.RECORD_HAS_NO_KEY(), 'transportId');
    const writes = new Writes();
    const after = patientId
      ? await joined(tx, before, patientId, writes)
      : linked(before, 'PERSON');
    const changes = changesBetween(before, after);
    if (changes.length > 0)
      writes.save(before, after, { recordId: transportId, kind: 'SETTLED', changes });
    await writes.apply(tx);
    return { transportId, patientIds: [before.patientId, patientId] };
  });
}

export function deleteTransport(
  context: WriteContext,
  input: TransportDeleteInput,
): Promise<{ deletedId: string }> {
  const { transportId } = parseInput(target, input);
  return context.write(async (tx) => {
    const record = await lockRecord(tx, transportId);
    const { patientId } = record;
    await rememberErased(tx.db, record);
    await removeRecords(tx.db, [transportId]);
    await noteReleased(tx.db, patientId ? [patientId] : []);
    return { deletedId: transportId, patientId };
  });
}
