import { skipNumbers } from '../../platform/backup/aftermath.ts';
import { SECOND } from '../../platform/clock.ts';
import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { readdressPatients } from './abolition/areas.ts';
import { resolvers as abolition } from './abolition/resolvers.ts';
import { sealedContents } from './attachments/attachments.ts';
import { resolvers as attachments } from './attachments/resolvers.ts';
import { attachmentRoutes } from './attachments/routes.ts';
import { resolvers as board } from './board/resolvers.ts';
import { resolvers as destination } from './destination/resolvers.ts';
import { resolvers as dispatch } from './dispatch/resolvers.ts';
import { resolvers as emr } from './emr/resolvers.ts';
import { resolvers as enquiries } from './enquiries/resolvers.ts';
import { resolvers as events } from './events/resolvers.ts';
import { resolvers as flights } from './flights/resolvers.ts';
import { resolvers as grants } from './grants/resolvers.ts';
import { resolvers as guidance } from './guidance/resolvers.ts';
import { onIncidentChange, onRegistration } from './guidance/summaries.ts';
import { resolvers as history } from './history/resolvers.ts';
import { sealedRevisions } from './history/revisions.ts';
import { resolvers as incidents } from './incidents/resolvers.ts';
import { resolvers as massCasualty } from './mass-casualty/resolvers.ts';
import { addCaseCourse } from './migrations/add-case-course.ts';
import { addFlightCourse } from './migrations/add-flight-course.ts';
import { createFlights } from './migrations/create-flights.ts';
import { createSummaries } from './migrations/create-guidance-summaries.ts';
import { createHubFacts } from './migrations/create-hub-facts.ts';
import { createOaProfiles } from './migrations/create-oa-profiles.ts';
import { createPatients } from './migrations/create-patients.ts';
import { createStatistics } from './migrations/create-statistics.ts';
import { createTransports } from './migrations/create-transports.ts';
import { resolvers as municipality } from './municipality/resolvers.ts';
import { resolvers as oaProfiles } from './oa-profiles/resolvers.ts';
import { resolvers as outcome } from './outcome/resolvers.ts';
import { sealedIdentities } from './record/identity.ts';
import { resolvers as record } from './record/resolvers.ts';
import { resolvers as registration } from './registration/resolvers.ts';
import { expireIncidents, expirePatients, markStalePatients } from './retention/ageing.ts';
import { eraseIncidents, erasePatients } from './retention/erasure.ts';
import { resolvers as review } from './review/resolvers.ts';
import { copyAnswers } from './statistics/answers.ts';
import { resolvers as statistics } from './statistics/resolvers.ts';
import { tables } from './tables.ts';
import { eraseOaRecords } from './transports/erasure.ts';
import { resolvers as transports } from './transports/resolvers.ts';
import { resolvers as vitals } from './vitals/resolvers.ts';

export { readAttachment } from './attachments/attachments.ts';

export const patients: Subgraph = {
  name: 'patients',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [
    abolition,
    attachments,
    board,
    destination,
    dispatch,
    emr,
    enquiries,
    events,
    flights,
    grants,
    guidance,
    history,
    incidents,
    massCasualty,
    municipality,
    oaProfiles,
    outcome,
    record,
    registration,
    review,
    statistics,
    transports,
    vitals,
  ],
  tables,
  migrations: [
    createPatients,
    createTransports,
    createHubFacts,
    createOaProfiles,
    createStatistics,
    createSummaries,
    createFlights,
    addCaseCourse,
    addFlightCourse,
  ],
  sealed: [sealedIdentities, sealedRevisions, sealedContents],
  // Four times the nation's mean rate.
  afterRestore: [skipNumbers('patients.patients', SECOND)],
  routes: [attachmentRoutes],
  reactions: [copyAnswers, onRegistration, onIncidentChange],
  chores: [
    expirePatients,
    expireIncidents,
    markStalePatients,
    erasePatients,
    eraseIncidents,
    eraseOaRecords,
    readdressPatients,
  ],
};
