import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { voidFormerYes } from './answers/left-behind.ts';
import { resolvers as answers } from './answers/resolvers.ts';
import { resolvers as areas } from './areas/resolvers.ts';
import { resolvers as boundaries } from './boundaries/resolvers.ts';
import { resolvers as candidates } from './candidates/resolvers.ts';
import { resolvers as capacity } from './capacity/resolvers.ts';
import { resolvers as disasterEvents } from './disaster/events/resolvers.ts';
import { resolvers as disasterImport } from './disaster/import/resolvers.ts';
import { resolvers as disasterModes } from './disaster/modes/resolvers.ts';
import { resolvers as disasterProfiles } from './disaster/profiles/resolvers.ts';
import { eraseDisasterReports } from './disaster/reports/erasure.ts';
import { resolvers as disasterReports } from './disaster/reports/resolvers.ts';
import { resolvers as disasterRollUp } from './disaster/roll-up/resolvers.ts';
import { eraseDiversionNotes } from './diversions/erasure.ts';
import { resolvers as diversions } from './diversions/resolvers.ts';
import { resolvers as events } from './events/resolvers.ts';
import { announceTimePassing } from './events/time-passing.ts';
import { resolvers as importing } from './import/resolvers.ts';
import { addReportProvenance } from './migrations/add-report-provenance.ts';
import { createBoundaries } from './migrations/create-boundaries.ts';
import { createCapacity } from './migrations/create-capacity.ts';
import { createDisaster } from './migrations/create-disaster.ts';
import { createFormerAreas } from './migrations/create-former-areas.ts';
import { createHospitals } from './migrations/create-hospitals.ts';
import { resolvers as namesakes } from './namesakes/resolvers.ts';
import { forgetOldPicture, pictureReactions } from './picture/projection.ts';
import { resolvers as picture } from './picture/resolvers.ts';
import { resolvers as register } from './register/resolvers.ts';
import { resolvers as rota } from './rota/resolvers.ts';
import { tables } from './tables.ts';

export const hospitals: Subgraph = {
  name: 'hospitals',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [
    answers,
    areas,
    boundaries,
    candidates,
    capacity,
    disasterEvents,
    disasterImport,
    disasterModes,
    disasterProfiles,
    disasterReports,
    disasterRollUp,
    diversions,
    events,
    importing,
    namesakes,
    picture,
    register,
    rota,
  ],
  tables,
  migrations: [
    createHospitals,
    createBoundaries,
    createDisaster,
    createCapacity,
    addReportProvenance,
    createFormerAreas,
  ],
  reactions: [voidFormerYes, ...pictureReactions],
  chores: [announceTimePassing, forgetOldPicture, eraseDisasterReports, eraseDiversionNotes],
};
