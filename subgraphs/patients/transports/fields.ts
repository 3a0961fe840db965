import type { AccidentType, Severity, Sex } from '../schema.generated.ts';

/** The times after the call, in their usual order. */
export const TIMES = [
  'dispatchedAt',
  'sceneArrivedAt',
  'contactedAt',
  'enquiryStartedAt',
  'destinationDecidedAt',
  'departedAt',
  'arrivedAt',
  'handedOverAt',
  'returnedAt',
] as const;
export type Time = (typeof TIMES)[number];

/** The fields that an import stores as they are given, unless they are the hub's own. */
export const PLAIN_FIELDS = [
  'accidentType',
  ...TIMES,
  'sex',
  'age',
  'newborn',
  'diagnosis',
  'severity',
  'enquiries',
  'enquiryMinutes',
] as const;
export type PlainField = (typeof PLAIN_FIELDS)[number];

const NAME_FIELDS = ['crewId', 'crewName', 'destinationId', 'destinationName'] as const;
export const VALUE_FIELDS = [...PLAIN_FIELDS, ...NAME_FIELDS] as const;

/** What either side may know of a transport. */
export interface Values extends Record<Time, Date | null> {
  accidentType: AccidentType | null;
  sex: Sex | null;
  age: number | null;
  newborn: boolean | null;
  diagnosis: string | null;
  severity: Severity | null;
  enquiries: number | null;
  enquiryMinutes: number | null;
  crewId: string | null;
  crewName: string | null;
  destinationId: string | null;
  destinationName: string | null;
}

export function columnOf(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** A select list that gives each column its field's name. */
export function selectList(alias: string, fields: readonly string[]): string {
  return fields.map((field) => `${alias}.${columnOf(field)} AS "${field}"`).join(', ');
}
