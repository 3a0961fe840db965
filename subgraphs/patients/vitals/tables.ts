import { table } from '../../../platform/database/table.ts';

export interface Vitals {
  id: string;
  serial: number;
  patientId: string;
  measuredAt: Date;
  recordedAt: Date;
  retractedAt: Date | null;
  jcs: number | null;
  gcsEye: number | null;
  gcsVerbal: number | null;
  gcsMotor: number | null;
  respiratoryRate: number | null;
  pulse: number | null;
  systolic: number | null;
  diastolic: number | null;
  temperature: number | null;
  spo2: number | null;
}

export const VitalsTable = table<Vitals>('patients.vitals', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  measuredAt: 'timestamptz',
  recordedAt: 'timestamptz',
  retractedAt: 'timestamptz',
  jcs: 'integer',
  gcsEye: 'integer',
  gcsVerbal: 'integer',
  gcsMotor: 'integer',
  respiratoryRate: 'integer',
  pulse: 'integer',
  systolic: 'integer',
  diastolic: 'integer',
  temperature: 'float8',
  spo2: 'integer',
});
