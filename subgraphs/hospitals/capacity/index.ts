// Capacity and the features that are built on it, as the subgraph takes them in.
import { resolvers as candidates } from '../candidates/resolvers.ts';
import { AreaWeights } from '../candidates/tables.ts';
import { resolvers as diversions } from '../diversions/resolvers.ts';
import { Diversions } from '../diversions/tables.ts';
import { resolvers as live } from '../live/resolvers.ts';
import { announceTimePassing } from '../live/time-passing.ts';
import { forgetOldPicture, pictureReactions } from '../picture/projection.ts';
import { resolvers as picture } from '../picture/resolvers.ts';
import { RecentDeclines, RecentTransports } from '../picture/tables.ts';
import { resolvers as rota } from '../rota/resolvers.ts';
import { RotaShifts } from '../rota/tables.ts';
import { resolvers as own } from './resolvers.ts';
import { BedCounts, Profiles } from './tables.ts';

export const capacity = {
  resolvers: [own, candidates, diversions, live, picture, rota],
  tables: [
    Profiles,
    BedCounts,
    Diversions,
    RotaShifts,
    RecentTransports,
    RecentDeclines,
    AreaWeights,
  ],
  chores: [announceTimePassing, forgetOldPicture],
  reactions: pictureReactions,
};
