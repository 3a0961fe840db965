import { skipNumbers } from '../../platform/backup/aftermath.ts';
import { MINUTE } from '../../platform/clock.ts';
import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { checkIncidents } from './criteria/incidents.ts';
import { resolvers as criteria } from './criteria/resolvers.ts';
import { resolvers as disasters } from './disasters/resolvers.ts';
import { eraseHeliRecords } from './erasure.ts';
import { resolvers as fleet } from './fleet/resolvers.ts';
import { resolvers as landingPoints } from './landing-points/resolvers.ts';
import { addIncidentFollowing } from './migrations/add-incident-following.ts';
import { createHeli } from './migrations/create-heli.ts';
import { resolvers as missions } from './missions/resolvers.ts';
import { carryToPatients, followIncidents, followPatients } from './missions/settle.ts';
import { resolvers as plans } from './plans/resolvers.ts';
import { resolvers as review } from './review/resolvers.ts';
import { tables } from './tables.ts';
import { sendNotices } from './telling/feed.ts';
import { tellOfHospitals } from './telling/hospital-news.ts';
import { resolvers as telling } from './telling/resolvers.ts';

export const heli: Subgraph = {
  name: 'heli',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [plans, criteria, fleet, landingPoints, missions, telling, disasters, review],
  tables,
  migrations: [createHeli, addIncidentFollowing],
  reactions: [
    checkIncidents,
    followIncidents,
    followPatients,
    carryToPatients,
    sendNotices,
    tellOfHospitals,
  ],
  // Far more than all of the nation's helicopters fly.
  afterRestore: [skipNumbers('heli.missions', MINUTE)],
  chores: [eraseHeliRecords],
};
