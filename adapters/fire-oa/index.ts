import type { Part } from '../../platform/part.ts';
import { fireOaRoutes } from './routes.ts';

export { fireOaSheet } from './export-records.ts';
export { importFireOa } from './import-records.ts';
export { draftProfile } from './profiles/draft.ts';
export { profileTablesOf } from './profiles/recognise.ts';
export { saveProfile } from './profiles/store.ts';

export { syncFolder, type SyncOptions } from './sync/index.ts';

export const fireOa: Part = { routes: [fireOaRoutes] };
