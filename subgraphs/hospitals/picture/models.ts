export type { RecentDecline, RecentTransport } from './tables.ts';
export type RegionalPicture = { areaCode: string };
export type HospitalActivity = { hospitalId: string };
