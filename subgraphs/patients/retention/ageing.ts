import { IsNull, LessThanOrEqual, Raw } from 'typeorm';
import { MINUTE, plus } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/services.ts';
import { saveIncident } from '../incidents/assignment.ts';
import { Incidents } from '../incidents/tables.ts';
import { savePatient } from '../record/change.ts';
import { Patients } from '../record/tables.ts';
import { SIGHT_LASTS } from '../visibility.ts';
import { forEachDue } from './due.ts';

export function markStalePatients(context: Context): Promise<void> {
  const untouchedSince = plus(context.clock.now(), -context.settings.staleMinutes * MINUTE);
  const where = {
    status: 'COORDINATING',
    stale: false,
    closedAt: IsNull(),
    expiredAt: IsNull(),
    updatedAt: LessThanOrEqual(untouchedSince),
  } as const;
  return forEachDue(context, 'patientMarkStale', { table: Patients, where }, (tx, patient) =>
    savePatient(tx, patient, 'MARKED_STALE', { columns: { stale: true } }),
  );
}

/**
 * Hospitals lose sight of a patient by the clock alone. This tells their boards, and closes a patient
 * whom the crew never closed, whose name would otherwise stay open to anyone with its QR code.
 */
export function expirePatients(context: Context): Promise<void> {
  const where = {
    expiredAt: IsNull(),
    registeredAt: LessThanOrEqual(plus(context.clock.now(), -SIGHT_LASTS)),
  };
  return forEachDue(context, 'patientExpire', { table: Patients, where }, (tx, patient) =>
    savePatient(tx, patient, 'EXPIRED', { columns: { expiredAt: tx.now } }),
  );
}

export function expireIncidents(context: Context): Promise<void> {
  const where = {
    closedAt: IsNull(),
    openedAt: LessThanOrEqual(plus(context.clock.now(), -SIGHT_LASTS)),
    serial: Raw(
      (serial) => `${serial} NOT IN (SELECT busy.serial FROM patients.incidents busy
        JOIN patients.patients ON incident_id = busy.id WHERE expired_at IS NULL AND patients.closed_at IS NULL)`,
    ),
  };
  return forEachDue(context, 'incidentExpire', { table: Incidents, where }, (tx, incident) =>
    saveIncident(tx, incident, { activeCrewIds: [], closedAt: tx.now }),
  );
}
