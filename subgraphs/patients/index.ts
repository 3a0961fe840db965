import { skipNumbers } from '../../platform/backup/aftermath.ts';
import { SECOND } from '../../platform/clock.ts';
import { withFeatures } from '../../platform/graph/features.ts';
import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { sealedContents } from './attachments/attachments.ts';
import { resolvers as attachments } from './attachments/resolvers.ts';
import { resolvers as board } from './board/resolvers.ts';
import { resolvers as destination } from './destination/resolvers.ts';
import { resolvers as emr } from './emr/resolvers.ts';
import { sealedRevisions } from './history/revisions.ts';
import { resolvers as massCasualty } from './mass-casualty/resolvers.ts';
import { resolvers as enquiries } from './enquiries/resolvers.ts';
import { resolvers as events } from './events/resolvers.ts';
import { resolvers as grants } from './grants/resolvers.ts';
import { resolvers as history } from './history/resolvers.ts';
import { resolvers as incidents } from './incidents/resolvers.ts';
import { resolvers as outcome } from './outcome/resolvers.ts';
import { sealedIdentities } from './record/identity.ts';
import { resolvers as record } from './record/resolvers.ts';
import { resolvers as registration } from './registration/resolvers.ts';
import { resolvers as vitals } from './vitals/resolvers.ts';
import { attachmentRoutes } from './attachments/routes.ts';
import { createPatients } from './migrations/create-patients.ts';
import { expireIncidents, expirePatients, markStalePatients } from './retention/ageing.ts';
import { eraseIncidents, erasePatients } from './retention/erasure.ts';
import { dispatch } from './dispatch/index.ts';
import { guidance } from './guidance/index.ts';
import { flights } from './flights/index.ts';
import { oaProfiles } from './oa-profiles/index.ts';
import { statistics } from './statistics/index.ts';
import { tables } from './tables.ts';
import { transports } from './transports/index.ts';

export { readAttachment } from './attachments/attachments.ts';

const core: Subgraph = {
  name: 'patients',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [
    attachments,
    board,
    destination,
    emr,
    massCasualty,
    enquiries,
    events,
    grants,
    history,
    incidents,
    outcome,
    record,
    registration,
    vitals,
  ],
  tables,
  migrations: [createPatients],
  sealed: [sealedIdentities, sealedRevisions, sealedContents],
  // Four times the nation's mean rate.
  afterRestore: [skipNumbers('patients.patients', SECOND)],
  chores: [expirePatients, expireIncidents, markStalePatients, erasePatients, eraseIncidents],
  routes: [attachmentRoutes],
};

export const patients = withFeatures(core, [
  dispatch,
  transports,
  oaProfiles,
  statistics,
  guidance,
  flights,
]);
