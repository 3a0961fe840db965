import type { Actor } from '../access/actor.ts';

/** An event is addressed to a list of these keys, and read by callers who hold any of them. */
export const audience = {
  /** The hospitals of a medical area. */
  area: (code: string): string => `area:${code}`,
  /** An organisation's people and clients, apart from its crews and its EMR. */
  organisation: (id: string): string => `organisation:${id}`,
  crew: (id: string): string => `crew:${id}`,
  /** A prefecture's office. */
  prefecture: (code: string): string => `prefecture:${code}`,
  /** For facts that any signed-in caller may know. */
  everyone: 'everyone',
  emr: (hospitalId: string): string => `emr:${hospitalId}`,
};

export function audienceKeysOf(actor: Actor): string[] {
  const { role, crewId, organisationId, prefectureCode, areaCode } = actor;
  if (crewId) return [audience.crew(crewId)];
  if (!organisationId) return [];
  if (role === 'PREFECTURE' && prefectureCode) return [audience.prefecture(prefectureCode)];
  if (role === 'EMR') return [audience.emr(organisationId)];
  return [audience.organisation(organisationId), ...(areaCode ? [audience.area(areaCode)] : [])];
}
