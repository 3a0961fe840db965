import { Answers } from './answers/tables.ts';
import { MedicalAreas } from './areas/tables.ts';
import { AreaWeights } from './candidates/tables.ts';
import { BedCounts, Profiles } from './capacity/tables.ts';
import { EmisProfiles, OperatingStates, Reports } from './disaster/tables.ts';
import { Diversions } from './diversions/tables.ts';
import { RecentDeclines, RecentTransports } from './picture/tables.ts';
import { Hospitals } from './register/tables.ts';
import { RotaShifts } from './rota/tables.ts';

export const tables = [
  Answers,
  MedicalAreas,
  AreaWeights,
  Profiles,
  BedCounts,
  OperatingStates,
  Reports,
  EmisProfiles,
  Diversions,
  RecentTransports,
  RecentDeclines,
  Hospitals,
  RotaShifts,
];
