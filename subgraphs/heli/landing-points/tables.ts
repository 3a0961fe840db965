import { table, type Nullable } from '../../../platform/database/table.ts';

export type LandingPoint = { id: string; serial: number; name: string } & Record<
  'rooftop' | 'expressway' | 'licensed',
  boolean
> &
  Nullable<
    {
      latitude: number;
      longitude: number;
      needsWatering: boolean;
      closedFrom: Date;
      closedUntil: Date;
    } & Record<
      | 'nameKana'
      | 'address'
      | 'municipalityCode'
      | 'prefectureCode'
      | 'size'
      | 'category'
      | 'note'
      | 'managerName'
      | 'managerPhone'
      | 'departmentId'
      | 'hospitalId'
      | 'closureReason',
      string
    >
  >;

// prettier-ignore
export const LandingPoints = table<LandingPoint>('heli.landing_points', {
  id: 'uuid', serial: 'serial', name: 'text', nameKana: 'text', address: 'text',
  municipalityCode: 'text', prefectureCode: 'text', latitude: 'float8', longitude: 'float8',
  size: 'text', category: 'text', note: 'text', needsWatering: 'boolean', managerName: 'text',
  managerPhone: 'text', rooftop: 'boolean', expressway: 'boolean', licensed: 'boolean',
  departmentId: 'uuid', hospitalId: 'uuid', closedFrom: 'timestamptz', closedUntil: 'timestamptz',
  closureReason: 'text',
});

/** A pad goes by its hospital's id if it has one, and else by its landing point's. */
export const PadChecks = table<{ padId: string; checkedAt: Date }>(
  'heli.pad_checks',
  { padId: 'uuid', checkedAt: 'timestamptz' },
  ['padId'],
);
