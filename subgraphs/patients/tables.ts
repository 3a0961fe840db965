import { AttachmentContents, Attachments } from './attachments/tables.ts';
import { Tombstones } from './emr/tables.ts';
import { Enquiries } from './enquiries/tables.ts';
import { Flights } from './flights/tables.ts';
import { Grants } from './grants/tables.ts';
import { Summaries } from './guidance/tables.ts';
import { Revisions } from './history/tables.ts';
import { IncidentMissions, Incidents } from './incidents/tables.ts';
import { OaProfiles } from './oa-profiles/tables.ts';
import { Identities, Patients } from './record/tables.ts';
import { OaRecords, OaRevisions } from './transports/tables.ts';
import { VitalsTable } from './vitals/tables.ts';

export const tables = [
  Attachments,
  AttachmentContents,
  Tombstones,
  Enquiries,
  Flights,
  Grants,
  Summaries,
  Revisions,
  Incidents,
  IncidentMissions,
  OaProfiles,
  Patients,
  Identities,
  OaRecords,
  OaRevisions,
  VitalsTable,
];
