import type { OaRevision } from './history.ts';
import type { Note } from './import/lines.ts';
import type { MergedTransport } from './load.ts';

export type Transport = MergedTransport;
export type TransportRevision = OaRevision;
export type ImportNote = Note;
export type ImportReport = {
  created: number;
  updated: number;
  unchanged: number;
  rejected: Note[];
  warnings: Note[];
};
export type TransportsImportPayload = { report?: ImportReport };
export type TransportSettlePayload = { transportId?: string };
export type TransportDeletePayload = { deletedId?: string };
