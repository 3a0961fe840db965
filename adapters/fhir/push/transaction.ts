// What to send, given what the hub has and what the EMR holds. Nothing here does I/O.
import { randomUUID } from 'node:crypto';
import type { Bundle, BundleEntry, Identifier } from 'fhir/r4.js';
import type { EmrRecord } from '../records.ts';
import { digestOf } from '../resources/organization.ts';
import { concept, referenceTo, type Resource } from '../resources/parts.ts';
import { SYSTEM } from '../resources/systems.ts';

const identifiersOf = (resource: Resource): Identifier[] =>
  (resource as { identifier?: Identifier[] }).identifier ?? [];

export function recordTag({ patientId }: EmrRecord): string {
  return `${SYSTEM.pushedRecord}|${patientId}`;
}

export function isTagged(resource: Resource, record: EmrRecord): boolean {
  return (
    resource.meta?.tag?.some(({ system, code }) => `${system}|${code}` === recordTag(record)) ??
    false
  );
}

/** The hub's reference for one of the EMR's copies. A Provenance has no identifier, and there is one a patient. */
export function hubReferenceOf(copy: Resource, { patientId }: EmrRecord): string {
  return `${copy.resourceType}/${identifiersOf(copy).find(({ system }) => system === SYSTEM.id)?.value ?? patientId}`;
}

/** The hub's version that wrote a copy, and a digest of what it wrote. Some servers keep every old tag. */
function stampOf(copy: Resource): { version: number; digest?: string } {
  const stamps = (copy.meta?.tag ?? [])
    .filter(({ system }) => system === SYSTEM.pushedVersion)
    .map(({ code = '' }) => ({ version: Number.parseInt(code), digest: code.split('-')[1] }));
  return stamps.sort((a, b) => b.version - a.version)[0] ?? { version: 0 };
}

function stamped(resource: Resource, record: EmrRecord, digest: string): Resource {
  const own = [
    { system: SYSTEM.pushedRecord, code: record.patientId },
    { system: SYSTEM.pushedVersion, code: `${record.version}-${digest}` },
  ];
  const others = (resource.meta?.tag ?? []).filter(
    ({ system }) => !own.some((tag) => tag.system === system),
  );
  return { ...resource, meta: { ...resource.meta, tag: [...others, ...own] } };
}

/** Only if nobody has changed the copy since it was read. What the EMR added to identify it is kept. */
function update(resource: Resource, copy: Resource): BundleEntry {
  const ours = identifiersOf(resource);
  const theirs = identifiersOf(copy).filter(
    ({ system }) => !ours.some((each) => each.system === system),
  );
  const versionId = copy.meta?.versionId;
  return {
    resource: {
      ...resource,
      id: copy.id,
      ...(theirs.length > 0 && { identifier: [...ours, ...theirs] }),
    } as Resource,
    request: { method: 'PUT', url: referenceTo(copy), ifMatch: versionId && `W/"${versionId}"` },
  };
}

function create(resource: Resource, fullUrl: string, record: EmrRecord): BundleEntry {
  const { id, ...content } = resource;
  const condition: Record<string, string> =
    resource.resourceType === 'Provenance'
      ? { _tag: recordTag(record) }
      : { identifier: `${SYSTEM.id}|${id}` };
  return {
    fullUrl,
    resource: content,
    request: {
      method: 'POST',
      url: resource.resourceType,
      ifNoneExist: Object.entries(condition).flat().join('='),
    },
  };
}

/** A copy of something that the crew has since removed, marked so; undefined for what cannot be removed. */
function voided(copy: Resource): Resource | undefined {
  const code = 'entered-in-error';
  if (copy.resourceType === 'Observation') return { ...copy, status: code };
  if (copy.resourceType === 'Procedure') return { ...copy, status: code };
  if (copy.resourceType === 'DocumentReference') {
    // It may be a photo of somebody else.
    return {
      ...copy,
      status: code,
      content: copy.content.map(({ attachment: { contentType } }) => ({
        attachment: { contentType },
      })),
    };
  }
  if (copy.resourceType !== 'Condition' && copy.resourceType !== 'AllergyIntolerance')
    return undefined;
  const system =
    copy.resourceType === 'Condition' ? SYSTEM.conditionVerification : SYSTEM.allergyVerification;
  return { ...copy, clinicalStatus: undefined, verificationStatus: concept({ system, code }) };
}

export function withReferences<Value>(value: Value, addresses: ReadonlyMap<string, string>): Value {
  return JSON.parse(JSON.stringify(value), (name, inner: unknown) =>
    name === 'reference' ? (addresses.get(inner as string) ?? inner) : inner,
  ) as Value;
}

/** The resource with its references turned into the EMR's, and without the hub's own version and time. */
function translated(resource: Resource, addresses: ReadonlyMap<string, string>): Resource {
  const meta = { ...resource.meta, versionId: undefined, lastUpdated: undefined };
  return withReferences({ ...resource, meta }, addresses);
}

/**
 * Every write is conditional: a create on there being no copy, an update on the copy's version.
 * So a transaction that arrives twice, or after a newer one, changes nothing. Undefined if the EMR is current.
 */
export function transactionFor(
  record: EmrRecord,
  resources: readonly Resource[],
  copies: ReadonlyMap<string, Resource>,
): Bundle | undefined {
  if ([...copies.values()].some((copy) => stampOf(copy).version > record.version)) return undefined;
  const addresses = new Map(
    resources.map(referenceTo).map((reference) => {
      const copy = copies.get(reference);
      return [reference, copy ? referenceTo(copy) : `urn:uuid:${randomUUID()}`];
    }),
  );

  const entry = resources.flatMap((resource): BundleEntry[] => {
    const copy = copies.get(referenceTo(resource));
    const content = translated(resource, addresses);
    const fullUrl = addresses.get(referenceTo(resource)) ?? '';
    // Organisations are shared among patients, and the EMR's to maintain once it has them.
    if (resource.resourceType === 'Organization') return [create(content, fullUrl, record)];
    // The Encounter is written each time: its condition guards the whole of an atomic transaction.
    const digest = digestOf(
      resource.resourceType === 'Encounter' ? resource : { ...resource, meta: null },
    );
    if (!copy) return [create(stamped(content, record, digest), fullUrl, record)];
    return stampOf(copy).digest === digest ? [] : [update(stamped(content, record, digest), copy)];
  });
  for (const [reference, copy] of copies) {
    const removed =
      record.patient &&
      !addresses.has(reference) &&
      stampOf(copy).digest !== 'void' &&
      voided(copy);
    if (removed) entry.push(update(stamped(removed, record, 'void'), copy));
  }
  const hasNews = entry.some(({ resource }) => resource?.resourceType !== 'Organization');
  return hasNews ? { resourceType: 'Bundle', type: 'transaction', entry } : undefined;
}
