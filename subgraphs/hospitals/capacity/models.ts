export type { BedCount, HospitalProfile } from './tables.ts';
export type Capacity = { hospitalId: string };
