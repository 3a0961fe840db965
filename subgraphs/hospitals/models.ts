// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { AnswerEventData } from '../../platform/events/shared-feeds.ts';
import type { Problem } from '../../platform/problems.ts';
import type { AnswerEventKind } from './schema.generated.ts';

export type { AcceptanceAnswer, Hospital, MedicalArea } from './tables.ts';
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
