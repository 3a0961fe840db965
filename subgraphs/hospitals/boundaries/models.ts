import type { ImportReport } from '../models.ts';

export type BoundariesImportPayload = { report?: ImportReport };
