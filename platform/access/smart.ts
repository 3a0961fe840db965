import type { Actor } from './actor.ts';

/** A SMART system scope that only reads: `system/*.read`, `system/Patient.rs`, `system/Encounter.s`. */
const READ_SCOPE = /^system\/(\*|[A-Z][A-Za-z]+)\.(read|rs|r|s)$/;

export function isSmartScope(scope: string): boolean {
  return READ_SCOPE.test(scope);
}

/** Only the FHIR server can hold a token to its resource types, so such a token works nowhere else. */
export function isSmartToken({ scopes }: Actor): boolean {
  return scopes?.some(isSmartScope) ?? false;
}

/** Whether the token may read by id (`r`), or search (`s`), this type of resource. */
export function smartAllows(actor: Actor, type: string, interaction: 'r' | 's'): boolean {
  if (!isSmartToken(actor)) return true;
  return (actor.scopes ?? []).some((scope) => {
    const [, named, rights = ''] = READ_SCOPE.exec(scope) ?? [];
    return (named === '*' || named === type) && (rights === 'read' || rights.includes(interaction));
  });
}
