// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { Approval, Operation } from './disasters/tables.ts';
import type { Aircraft } from './fleet/tables.ts';
import type { Call, Destination, Mission, Rendezvous, StepRecord } from './missions/tables.ts';
import type { Plan, PlanDepartment, PlanHospital } from './plans/definition.ts';
import type { SafetyReport } from './review/tables.ts';
import type { HeliEventKind, ImportReport, MissionDestinationStatus } from './schema.generated.ts';
import type { EventData } from './telling/feed.ts';

export type { Mission } from './missions/tables.ts';
export type { Aircraft } from './fleet/tables.ts';
export type { LandingPoint } from './landing-points/tables.ts';
export type HeliPlan = Plan;
export type HeliPlanDepartment = PlanDepartment & { planKey: string };
export type HeliPlanHospital = PlanHospital & { planKey: string; isBase: boolean };
export type HeliAlternative = {
  name: string;
  phone?: string | null;
  aircraft?: Aircraft;
  flightMinutes?: number;
};
export type HeliEvent = StoredEvent<HeliEventKind, EventData>;
export type HeliOperation = Operation;
export type HeliApproval = Approval & { recordable: boolean };
export type HeliSafetyReport = SafetyReport;
export type MissionRendezvous = Rendezvous;
export type MissionDestination = Destination & { status: MissionDestinationStatus };
export type MissionStepRecord = StepRecord;
export type MissionCall = Call;
export type MissionTimes = Mission;
export type HeliPlanPayload = { planCode?: string; version?: number };
export type AircraftPayload = { aircraftId?: string };
export type LandingPointPayload = { landingPointId?: string };
export type LandingPointsImportPayload = { report?: ImportReport };
export type HeliPadCheckPayload = { padId?: string };
export type MissionPayload = { missionId?: string };
export type HeliOperationPayload = { operationId?: string };
export type HeliSafetyReportPayload = { reportId?: string };
