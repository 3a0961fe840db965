export type { Diversion } from './tables.ts';
export type DiversionPayload = { diversionId?: string };
