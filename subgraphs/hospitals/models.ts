// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { AnswerEventData } from '../../platform/events/shared-feeds.ts';
import type { Problem } from '../../platform/problems.ts';
import type { Ranked, Reason } from './candidates/ranking.ts';
import type { DetailedItems, UrgentItems } from './disaster/reports/items.ts';
import type { Status } from './disaster/reports/status.ts';
import type { Dated } from './disaster/reports/support.ts';
import type { OperatingState, Report } from './disaster/tables.ts';
import type { Hospital } from './register/tables.ts';
import type { AnswerEventKind, CapacityEventKind, DisasterEventKind } from './schema.generated.ts';

export type { MedicalArea } from './areas/tables.ts';
export type { Hospital } from './register/tables.ts';
export type { AcceptanceAnswer } from './answers/tables.ts';
export type AnswerEvent = StoredEvent<AnswerEventKind, AnswerEventData>;
export type AcceptanceAnswerPayload = { patientId?: string; hospitalId?: string };
export type HospitalPayload = { hospitalId?: string };
export type MedicalAreaPayload = { areaCode?: string };
export type ImportNote = Problem & { row: number };
export type ImportReport = {
  created: number;
  updated: number;
  unchanged: number;
  rejected: ImportNote[];
  warnings: ImportNote[];
};
export type HospitalsImportPayload = { report?: ImportReport };

export type BoundariesImportPayload = { report?: ImportReport };

export type Candidate = Ranked<Hospital>;
export type CandidateReason = Reason;

export type { BedCount, HospitalProfile } from './capacity/tables.ts';
export type Capacity = { hospitalId: string };

export type DisasterReport = Report;
export type UrgentReport = Dated<UrgentItems>;
export type DetailedReport = Dated<DetailedItems>;
export type DisasterStatus = Status;
export type DisasterEvent = StoredEvent<
  DisasterEventKind,
  { prefectureCode: string | null; hospitalId?: string; drill: boolean }
>;
export type DisasterTally = { members: { hospital: Hospital; status: Status }[] };
export type DisasterArea = DisasterTally & { areaCode: string | null };
export type DisasterRollUp = DisasterTally & {
  state: OperatingState;
  drill: boolean;
  eventCursor: string;
};
export type OperatingModeSetPayload = { prefectureCode?: string };
export type DisasterReportPayload = { hospitalId?: string; drill?: boolean };
export type DisasterReportsImportPayload = { report?: ImportReport; drill?: boolean };
export type EmisProfilePayload = { name?: string };

export type { Diversion } from './diversions/tables.ts';
export type DiversionPayload = { diversionId?: string };

export type CapacityEvent = StoredEvent<CapacityEventKind, { hospitalId: string }>;

export type { RecentDecline, RecentTransport } from './picture/tables.ts';
export type RegionalPicture = { areaCode: string };
export type HospitalActivity = { hospitalId: string };

export type { RotaShift } from './rota/tables.ts';
export type RotaShiftPayload = { shiftId?: string };
export type RotaImportPayload = { report?: ImportReport };
