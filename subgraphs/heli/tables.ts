import { Prompts } from './criteria/tables.ts';
import { Operations } from './disasters/tables.ts';
import { Fleet } from './fleet/tables.ts';
import { LandingPoints, PadChecks } from './landing-points/tables.ts';
import { Calls, Missions, Steps } from './missions/tables.ts';
import { Links, PlanVersions } from './plans/tables.ts';
import { SafetyReports } from './review/tables.ts';

export const tables = [
  Prompts,
  Operations,
  Fleet,
  LandingPoints,
  PadChecks,
  Missions,
  Steps,
  Calls,
  PlanVersions,
  Links,
  SafetyReports,
];
