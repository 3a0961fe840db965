import { table } from '../../../platform/database/table.ts';
import type { OrganisationKind } from '../schema.generated.ts';

export interface Organisation {
  id: string;
  serial: number;
  kind: OrganisationKind;
  name: string;
  prefectureCode: string;
  archivedAt: Date | null;
}

export const Organisations = table<Organisation>('directory.organisations', {
  id: 'uuid',
  serial: 'serial',
  kind: 'text',
  name: 'text',
  prefectureCode: 'text',
  archivedAt: 'timestamptz',
});
