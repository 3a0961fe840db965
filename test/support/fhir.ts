import { readdirSync } from 'node:fs';
import {
  indexSearchParameterBundle,
  indexStructureDefinitionBundle,
  validateResource,
} from '@medplum/core';
import { readJson } from '@medplum/definitions';
import Ajv from 'ajv';
import { IDENTITY } from './hub.ts';
import { photo } from './media.ts';
import { realFile, realPath } from './real-files.ts';

indexStructureDefinitionBundle(readJson('fhir/r4/profiles-types.json'));
indexStructureDefinitionBundle(readJson('fhir/r4/profiles-resources.json'));
indexSearchParameterBundle(readJson('fhir/r4/search-parameters.json'));

let ajv;

function schemaFaults(resource) {
  if (!ajv) {
    const { definitions } = readJson('fhir/r4/fhir.schema.json');
    // Resources inside another are checked on their own, which spares compiling all 150 types.
    const lenient = {
      ResourceList: { type: 'object' },
      Resource: { type: 'object' },
      integer64: {},
    };
    ajv = new Ajv({
      strict: false,
      unicodeRegExp: false,
      inlineRefs: false,
      code: { optimize: false },
    });
    ajv.addSchema({ definitions: { ...definitions, ...lenient } }, 'r4');
  }
  const validate = ajv.getSchema(`r4#/definitions/${resource.resourceType}`);
  return validate(resource)
    ? []
    : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}

function medplumFaults(resource, profile?) {
  try {
    validateResource(resource, { profile });
    return [];
  } catch (error) {
    return error.outcome.issue.map(({ expression, details }) => `${expression} ${details.text}`);
  }
}

/** Neither validator minds these, which FHIR's JSON forbids. */
function emptiesIn(value, path = '') {
  if (
    value === null ||
    value === '' ||
    (typeof value === 'object' && Object.keys(value).length === 0)
  )
    return [`${path} is empty`];
  return typeof value === 'object'
    ? Object.entries(value).flatMap(([name, inner]) => emptiesIn(inner, `${path}/${name}`))
    : [];
}

/** What the R4 JSON schema and Medplum's validator find wrong with a resource, and with those inside it. */
export function faultsOf(resource) {
  const own = [...schemaFaults(resource), ...medplumFaults(resource), ...emptiesIn(resource)];
  return [
    ...own.map((fault) => `${resource.resourceType}: ${fault}`),
    ...(resource.entry ?? []).flatMap((entry) => faultsOf(entry.resource)),
  ];
}

/** The same, under the JP Core 1.1.2 snapshot of the profile that the resource claims. */
export function jpCoreFaults() {
  const folder = 'jp-core/1.1.2-snapshots';
  const profiles = readdirSync(realPath(folder))
    .filter((name) => name.startsWith('StructureDefinition'))
    .map((name) => JSON.parse(realFile(`${folder}/${name}`).toString()));
  indexStructureDefinitionBundle(profiles);
  return (resource) => {
    const profile = profiles.find(({ url }) => url === resource.meta.profile[0]);
    return profile ? medplumFaults(resource, profile) : [`no snapshot of ${resource.meta.profile}`];
  };
}

export const resourcesIn = (bundle, type?) =>
  (bundle.entry ?? [])
    .map(({ resource }) => resource)
    .filter(({ resourceType }) => !type || resourceType === type);

/** A confirmed patient for whom the crew has entered everything. */
export async function fullPatient({ crew, hospital }) {
  const patient = await crew.register({
    identity: IDENTITY,
    sex: 'MALE',
    complaint: '胸痛\n冷汗',
    circumstances: '庭仕事中',
    cardiacArrest: true,
    triage: 'RED',
    severity: 'SEVERE',
    medicalHistory: '狭心症',
    medication: '抗血小板薬',
    allergies: '造影剤',
    familyDoctor: '架空内科',
    dailyLiving: 'INDEPENDENT',
    residence: 'HOME',
    companion: '妻',
    vitals: {
      jcs: 0,
      gcs: { eye: 4, verbal: 4, motor: 6 },
      respiratoryRate: 18,
      pulse: 0,
      systolic: 120,
      diastolic: 80,
      temperature: 37.2,
      spo2: 97,
    },
  });
  const { id: attachmentId } = await crew.upload(patient, await photo());
  await hospital.confirm(patient);
  return { ...patient, attachmentId };
}
