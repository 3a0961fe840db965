import { columnsOf, table, type Nullable } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export type Patient = {
  id: string;
  serial: number;
  number: string;
  incidentId: string;
  departmentId: string;
  crewId: string;
  deviceId: string;
  /** The crew's other devices that have worked on the patient. */
  spareDeviceIds: string[];
  status: Schema.PatientStatus;
  version: number;
  registeredAt: Date;
  updatedAt: Date;
  stale: boolean;
  areaCodes: string[];
  askedHospitalIds: string[];
  cardiacArrest: boolean;
  needs: Schema.Capability[];
  drill: boolean;
} & Nullable<{
  vehicle: string;
  /** From the birth date, on the day of registration. It outlives the birth date. */
  exactAge: number;
  /** Under 28 days old on that day. */
  newborn: boolean;
  estimatedAge: number;
  sex: Schema.Sex;
  complaint: string;
  circumstances: string;
  triage: Schema.Triage;
  severity: Schema.Severity;
  medicalHistory: string;
  medication: string;
  allergies: string;
  familyDoctor: string;
  familyHospitalId: string;
  dailyLiving: Schema.DailyLiving;
  residence: Schema.Residence;
  companion: string;
  address: string;
  latitude: number;
  longitude: number;
  /** Set when the position is erased. */
  municipalityCode: string;
  municipalityName: string;
  destinationId: string;
  unlistedDestination: string;
  cancelReason: Schema.CancelReason;
  sceneArrivedAt: Date;
  contactedAt: Date;
  /** Worked out by `decisionTime`, from the next four and the patient's calls and times. */
  destinationDecidedAt: Date;
  /** When the destination was recorded, or confirmed without that. */
  destinationChosenAt: Date;
  /** The crew's own correction. */
  statedDecisionAt: Date;
  /** When the patient last turned from a destination, and when that one had been decided. */
  turnedAt: Date;
  formerDecisionAt: Date;
  confirmedAt: Date;
  departedAt: Date;
  arrivedAt: Date;
  handedOverAt: Date;
  diagnosis: string;
  outcomeSeverity: Schema.Severity;
  disposition: Schema.Disposition;
  outcomeRecordedAt: Date;
  closedAt: Date;
  expiredAt: Date;
  erasedAt: Date;
}>;

export const Patients = table<Patient>('patients.patients', {
  id: 'uuid',
  serial: 'serial',
  number: 'computed',
  incidentId: 'uuid',
  departmentId: 'uuid',
  crewId: 'uuid',
  deviceId: 'uuid',
  spareDeviceIds: 'uuid[]',
  status: 'text',
  version: 'integer',
  registeredAt: 'timestamptz',
  updatedAt: 'timestamptz',
  stale: 'boolean',
  areaCodes: 'text[]',
  askedHospitalIds: 'uuid[]',
  cardiacArrest: 'boolean',
  needs: 'text[]',
  drill: 'boolean',
  vehicle: 'text',
  exactAge: 'integer',
  newborn: 'boolean',
  estimatedAge: 'integer',
  sex: 'text',
  complaint: 'text',
  circumstances: 'text',
  triage: 'text',
  severity: 'text',
  medicalHistory: 'text',
  medication: 'text',
  allergies: 'text',
  familyDoctor: 'text',
  familyHospitalId: 'uuid',
  dailyLiving: 'text',
  residence: 'text',
  companion: 'text',
  address: 'text',
  latitude: 'float8',
  longitude: 'float8',
  municipalityCode: 'text',
  municipalityName: 'text',
  destinationId: 'uuid',
  unlistedDestination: 'text',
  cancelReason: 'text',
  sceneArrivedAt: 'timestamptz',
  contactedAt: 'timestamptz',
  destinationDecidedAt: 'timestamptz',
  destinationChosenAt: 'timestamptz',
  statedDecisionAt: 'timestamptz',
  turnedAt: 'timestamptz',
  formerDecisionAt: 'timestamptz',
  confirmedAt: 'timestamptz',
  departedAt: 'timestamptz',
  arrivedAt: 'timestamptz',
  handedOverAt: 'timestamptz',
  diagnosis: 'text',
  outcomeSeverity: 'text',
  disposition: 'text',
  outcomeRecordedAt: 'timestamptz',
  closedAt: 'timestamptz',
  expiredAt: 'timestamptz',
  erasedAt: 'timestamptz',
});

export const PATIENT_COLUMNS = columnsOf(Patients, 'patient');

export const Identities = table<{ patientId: string; sealed: Buffer }>(
  'patients.identities',
  { patientId: 'uuid', sealed: 'bytea' },
  ['patientId'],
);
