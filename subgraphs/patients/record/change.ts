import { given, updateRows } from '../../../platform/database/rows.ts';
import { refusal } from '../../../platform/problems.ts';
import { allEnded } from '../../../platform/repeat.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { recordForEmr } from '../emr/records.ts';
import { Enquiries, type Enquiry } from '../enquiries/tables.ts';
import { announce } from '../events/feed.ts';
import { differences, recordRevision, type FieldChange } from '../history/revisions.ts';
import { settleCrew } from '../incidents/assignment.ts';
import { messages, missing } from '../messages.ts';
import type { PatientEventKind } from '../schema.generated.ts';
import { visiblePatients } from '../visibility.ts';
import { DECISION_EVIDENCE, decisionTime, hasDestination, turning } from './decision.ts';
import { withDevice } from './devices.ts';
import { PATIENT_COLUMNS, Patients, type Patient } from './tables.ts';

export interface Change {
  columns?: Partial<Patient>;
  /** What changed outside the patient's own row. */
  parts?: FieldChange[];
  /** An organisation that must hear of it although it no longer sees the patient. */
  alsoTell?: string;
}

/** A rival write waits here, and then finds the patient as the first one left them, or not at all. */
export async function lockPatient(
  tx: Transaction,
  id: string,
  sight: Parameters<typeof visiblePatients>[1] = 'record',
): Promise<Patient> {
  const patient = await visiblePatients(tx, sight)
    .andWhere('patient.id = :id', { id })
    .setLock('for_no_key_update')
    .select(PATIENT_COLUMNS)
    .getRawOne<Patient>();
  if (!patient) throw refusal(missing.patient, 'patientId');
  if (patient.erasedAt) throw refusal(messages.ERASED(), 'patientId');
  return patient;
}

export function closingTime(patient: Patient, now: Date): Date | null {
  const { status, handedOverAt, outcomeRecordedAt, expiredAt, closedAt } = patient;
  return status === 'CANCELLED' || handedOverAt || outcomeRecordedAt || expiredAt
    ? (closedAt ?? now)
    : null;
}

/** Columns that only serve to work out another, which is the one that the history shows. */
const UNSHOWN = ['destinationChosenAt', 'statedDecisionAt', 'turnedAt', 'formerDecisionAt'];

/** A change's own columns, with those that follow from them. */
async function withConsequences(
  { db, now }: Transaction,
  before: Patient,
  kind: PatientEventKind,
  own: Partial<Patient>,
): Promise<Partial<Patient>> {
  const columns = { ...own, ...turning(before, { ...before, ...own }, now) };
  const after = { ...before, ...columns };
  const hasNewEvidence =
    kind === 'ENQUIRIES_CHANGED' || DECISION_EVIDENCE.some((name) => name in columns);
  if (!hasNewEvidence || !hasDestination(after)) return columns;
  const calls = await db.findBy(Enquiries, { patientId: before.id });
  return { ...columns, destinationDecidedAt: decisionTime(after, calls) };
}

/** A former destination's yes must not send the crew back there. */
function lapseAcceptedCalls({ db }: Transaction, former: Patient): Promise<void> {
  const {
    id: patientId,
    destinationId: hospitalId,
    unlistedDestination: unlistedHospital,
  } = former;
  const calls = given<Enquiry>({ patientId, hospitalId, unlistedHospital, result: 'ACCEPTED' });
  return updateRows(db, Enquiries, calls, { lapsed: true });
}

/**
 * The one way a locked patient changes: a new version, its history, its event, and the crew freed
 * if this closes them. A change that changes nothing does none of that.
 */
export async function savePatient(
  tx: Transaction,
  before: Patient,
  kind: PatientEventKind,
  { columns: own = {}, parts = [], alsoTell }: Change,
): Promise<void> {
  const columns = await withConsequences(tx, before, kind, own);
  const changes = [...differences(before, columns), ...parts];
  if (changes.length === 0) return;
  const written = {
    // A person's change shows that the patient is still being worked on; a chore's does not.
    ...(tx.actor.kind !== 'SYSTEM' && { stale: false }),
    ...withDevice(before, tx.actor),
    ...columns,
    version: before.version + 1,
    closedAt: closingTime({ ...before, ...columns }, tx.now),
  };
  const after = { ...before, ...written };
  const updatedAt = await recordForEmr(tx, before, after);
  await updateRows(tx.db, Patients, { id: before.id }, { ...written, updatedAt });
  if (columns.turnedAt) await lapseAcceptedCalls(tx, before);
  if (!before.closedAt !== !after.closedAt) await settleCrew(tx, after);
  await allEnded([
    recordRevision(
      tx,
      after,
      kind,
      changes.filter(({ field }) => !UNSHOWN.includes(field)),
    ),
    announce(tx, kind, { before, after }, alsoTell),
  ]);
}

/** A write that locks a patient whom the caller sees, and saves what `decide` makes of them. */
export function changePatient(
  context: WriteContext,
  patientId: string,
  kind: PatientEventKind,
  decide: (tx: Transaction, patient: Patient) => Change | Promise<Change>,
  sight?: Parameters<typeof visiblePatients>[1],
): Promise<{ patientId: string }> {
  return context.write(async (tx) => {
    const patient = await lockPatient(tx, patientId, sight);
    await savePatient(tx, patient, kind, await decide(tx, patient));
    return { patientId };
  });
}
