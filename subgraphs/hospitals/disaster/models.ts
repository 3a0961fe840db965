// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../../platform/events/feed.ts';
import type { ImportReport } from '../models.ts';
import type { DisasterEventKind } from '../schema.generated.ts';
import type { Hospital } from '../tables.ts';
import type { DetailedItems, UrgentItems } from './reports/items.ts';
import type { Dated, Status } from './reports/support.ts';
import type { OperatingState, Report } from './tables.ts';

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
