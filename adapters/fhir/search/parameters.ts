// The search parameters of each resource type. The CapabilityStatement is written from this table.
import type { Coding, FhirResource, Period, Reference } from 'fhir/r4.js';

type Some<Value> = Value | undefined | readonly Some<Value>[];
type Of<Type> = Extract<FhirResource, { resourceType: Type }>;

export type Parameter<R = never> =
  | { type: 'token'; of(resource: R): Some<Pick<Coding, 'system' | 'code'>> }
  | { type: 'date'; of(resource: R): string | Period | undefined }
  | { type: 'reference'; targets: string[]; of(resource: R): Some<Reference> };

export function listed<Value>(values: Some<Value>): Value[] {
  return Array.isArray(values)
    ? values.flatMap(listed<Value>)
    : values === undefined
      ? []
      : [values as Value];
}

type Concepts = Some<{ coding?: Coding[] }>;

const coded = <R>(of: (resource: R) => Concepts): Parameter<R> => ({
  type: 'token',
  of: (resource) => listed(of(resource)).map(({ coding }) => coding),
});
const code = <R>(
  system: string | undefined,
  of: (resource: R) => string | undefined,
): Parameter<R> => ({
  type: 'token',
  of: (resource) => listed(of(resource)).map((value) => ({ system, code: value })),
});
const date = <R>(of: (resource: R) => string | Period | undefined): Parameter<R> => ({
  type: 'date',
  of,
});
const to = <R>(targets: string, of: (resource: R) => Some<Reference>): Parameter<R> => ({
  type: 'reference',
  targets: targets.split(' '),
  of,
});

const HL7 = 'http://hl7.org/fhir';
const _id = code<FhirResource>(undefined, ({ id }) => id);
const versioned = { _id, _lastUpdated: date<FhirResource>(({ meta }) => meta?.lastUpdated) };
const identifier: Parameter<{ identifier?: { system?: string; value?: string }[] }> = {
  type: 'token',
  of: (resource) => resource.identifier?.map(({ system, value }) => ({ system, code: value })),
};
const patient = to<{ subject?: Reference }>('Patient', ({ subject }) => subject);
const clinical = { ...versioned, identifier, patient, subject: patient };
const encounter = to<{ encounter?: Reference }>('Encounter', (resource) => resource.encounter);

type Table = { [Type in FhirResource['resourceType']]?: Record<string, Parameter<Of<Type>>> };

const TABLE: Table = {
  Patient: { ...versioned, identifier },
  Encounter: {
    ...clinical,
    status: code(`${HL7}/encounter-status`, ({ status }) => status),
    class: { type: 'token', of: (resource) => resource.class },
    date: date(({ period }) => period),
    'service-provider': to('Organization', ({ serviceProvider }) => serviceProvider),
  },
  Observation: {
    ...clinical,
    encounter,
    status: code(`${HL7}/observation-status`, ({ status }) => status),
    date: date(({ effectiveDateTime }) => effectiveDateTime),
    code: coded((resource) => resource.code),
    category: coded(({ category }) => category),
    performer: to('Organization', ({ performer }) => performer),
  },
  Condition: {
    ...clinical,
    encounter,
    code: coded((resource) => resource.code),
    category: coded(({ category }) => category),
    'clinical-status': coded(({ clinicalStatus }) => clinicalStatus),
    'verification-status': coded(({ verificationStatus }) => verificationStatus),
    'recorded-date': date(({ recordedDate }) => recordedDate),
  },
  AllergyIntolerance: {
    ...versioned,
    identifier,
    patient: to('Patient', (resource) => resource.patient),
    encounter,
    code: coded((resource) => resource.code),
    category: code(undefined, ({ category }) => category?.[0]),
    'clinical-status': coded(({ clinicalStatus }) => clinicalStatus),
    'verification-status': coded(({ verificationStatus }) => verificationStatus),
    date: date(({ recordedDate }) => recordedDate),
  },
  Procedure: {
    ...clinical,
    encounter,
    status: code(`${HL7}/event-status`, ({ status }) => status),
    code: coded((resource) => resource.code),
    date: date(({ performedDateTime }) => performedDateTime),
  },
  DocumentReference: {
    ...clinical,
    encounter: to('Encounter', ({ context }) => context?.encounter),
    status: code(`${HL7}/document-reference-status`, ({ status }) => status),
    type: coded(({ type }) => type),
    category: coded(({ category }) => category),
    date: date((resource) => resource.date),
    author: to('Organization', ({ author }) => author),
  },
  Provenance: {
    ...versioned,
    patient: to('Patient', ({ target }) =>
      target.filter(({ reference }) => reference?.startsWith('Patient/')),
    ),
    target: to(
      'Patient Encounter Observation Condition AllergyIntolerance Procedure DocumentReference',
      ({ target }) => target,
    ),
    agent: to('Organization', ({ agent }) => agent.map(({ who }) => who)),
    recorded: date(({ recorded }) => recorded),
  },
  Organization: { _id, identifier },
  CodeSystem: { _id, url: code(undefined, ({ url }) => url) },
};

export type Parameters = ReadonlyMap<string, Parameter<FhirResource>>;

export const PARAMETERS: ReadonlyMap<string, Parameters> = new Map(
  Object.entries(TABLE).map(([type, parameters]) => [
    type,
    new Map(Object.entries(parameters)) as Parameters,
  ]),
);

/** `Type:parameter` for each reference: what `_include` and `_revinclude` can name. */
export const LINKS = [...PARAMETERS].flatMap(([source, parameters]) =>
  [...parameters].flatMap(([name, parameter]) =>
    parameter.type === 'reference' ? [{ name: `${source}:${name}`, source, parameter }] : [],
  ),
);

export type Link = (typeof LINKS)[number];

/** Organisations serve many patients, so what points at one is not found within a patient's record. */
export function linksOf(type: string, direction: '_include' | '_revinclude'): Link[] {
  if (direction === '_include') return LINKS.filter(({ source }) => source === type);
  return type === 'Organization'
    ? []
    : LINKS.filter(({ parameter }) => parameter.targets.includes(type));
}
