import type { ImportReport } from '../models.ts';

export type { RotaShift } from './tables.ts';
export type RotaShiftPayload = { shiftId?: string };
export type RotaImportPayload = { report?: ImportReport };
