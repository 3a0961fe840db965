// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { Plan, PlanDepartment, PlanHospital } from './plans/definition.ts';
import type { HeliEventKind, ImportReport } from './schema.generated.ts';
import type * as Rows from './tables.ts';
import type { EventData } from './telling/feed.ts';

export type { Aircraft, LandingPoint, Mission } from './tables.ts';
export type HeliPlan = Plan;
export type HeliPlanDepartment = PlanDepartment & { planKey: string };
export type HeliPlanHospital = PlanHospital & { planKey: string; isBase: boolean };
export type HeliAlternative = {
  name: string;
  phone?: string | null;
  aircraft?: Rows.Aircraft;
  flightMinutes?: number;
};
export type HeliEvent = StoredEvent<HeliEventKind, EventData>;
export type HeliOperation = Rows.Operation;
export type HeliApproval = Rows.Approval & { recordable: boolean };
export type HeliSafetyReport = Rows.SafetyReport;
export type MissionRendezvous = Rows.Rendezvous;
export type MissionDestination = Rows.Destination;
export type MissionStepRecord = Rows.StepRecord;
export type MissionCall = Rows.Call;
export type MissionTimes = Rows.Mission;
export type HeliPlanPayload = { planCode?: string; version?: number };
export type AircraftPayload = { aircraftId?: string };
export type LandingPointPayload = { landingPointId?: string };
export type LandingPointsImportPayload = { report?: ImportReport };
export type HeliPadCheckPayload = { padId?: string };
export type MissionPayload = { missionId?: string };
export type HeliOperationPayload = { operationId?: string };
export type HeliSafetyReportPayload = { reportId?: string };
