import { IsNull, LessThanOrEqual, type FindOperator } from 'typeorm';
import { DAY, plus } from '../../../platform/clock.ts';
import { updateRows } from '../../../platform/database/rows.ts';
import type { Context } from '../../../platform/services.ts';
import { Attachments } from '../attachments/tables.ts';
import { Tombstones } from '../emr/tables.ts';
import { Enquiries } from '../enquiries/tables.ts';
import { Grants } from '../grants/tables.ts';
import { Revisions } from '../history/tables.ts';
import { saveIncident } from '../incidents/assignment.ts';
import { Incidents } from '../incidents/tables.ts';
import { keptMunicipalities } from '../municipality/municipality.ts';
import { savePatient } from '../record/change.ts';
import { Identities, Patients } from '../record/tables.ts';
import { forEachDue } from './due.ts';

const LOCATION = { address: null, latitude: null, longitude: null };

/** Any free text may hold a name. What remains is codes, numbers and times: the statistics. */
const FREE_TEXT = {
  complaint: null,
  circumstances: null,
  medicalHistory: null,
  medication: null,
  allergies: null,
  familyDoctor: null,
  companion: null,
  unlistedDestination: null,
  diagnosis: null,
};

function pastRetention({ clock, settings }: Context): FindOperator<Date> {
  return LessThanOrEqual(plus(clock.now(), -settings.retentionDays * DAY));
}

export function erasePatients(context: Context): Promise<void> {
  const where = { erasedAt: IsNull(), registeredAt: pastRetention(context) };
  const { prepare, columnsOf } = keptMunicipalities(context);
  const due = { table: Patients, where, prepare };
  return forEachDue(context, 'patientErase', due, async (tx, patient) => {
    const own = { patientId: patient.id };
    for (const table of [Identities, Attachments, Grants, Tombstones])
      await tx.db.delete(table.options.name, own);
    await updateRows(tx.db, Enquiries, own, { unlistedHospital: null });
    await updateRows(tx.db, Revisions, own, { sealed: null });
    await savePatient(tx, patient, 'ERASED', {
      columns: { ...FREE_TEXT, ...LOCATION, ...columnsOf(patient), erasedAt: tx.now },
    });
  });
}

export function eraseIncidents(context: Context): Promise<void> {
  const where = { erasedAt: IsNull(), openedAt: pastRetention(context) };
  const { prepare, columnsOf } = keptMunicipalities(context);
  const due = { table: Incidents, where, prepare };
  return forEachDue(context, 'incidentErase', due, (tx, incident) =>
    saveIncident(tx, incident, {
      callText: null,
      ...LOCATION,
      ...columnsOf(incident),
      erasedAt: tx.now,
    }),
  );
}
