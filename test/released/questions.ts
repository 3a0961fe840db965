import { getNamedType, isLeafType, isObjectType, isRequiredArgument } from 'graphql';
import { publicSchema } from '../support/operations.ts';

/** What each of the sample's accounts reads. Statistics and the like are left out: they store nothing. */
const ROOTS = {
  admin: `organisations crews qrCodes devices users clients phoneNumbers oidcProviders signIns
    medicalAreas municipalityAt(position:{latitude:35.5,longitude:133.5})
    auditEntries(action:"patientRegister")`,
  hospital: 'hospitals outcomeWorklist notices smsOutbox answerEvents capacityEvents',
  partner: 'webhooks deliveries',
  emr: 'emrRecords fhirEndpoint',
  office: `patients patientEvents transports guidanceAdoption guidanceInstructors guidanceLogs
    guidanceReviews guidanceTrainings guidanceDrills oaProfiles`,
  dispatcher: 'incidents',
  prefecture: 'operatingState emisProfiles disasterReports(from:"2027-01-01",to:"2027-01-31")',
  desk: 'heliAircraft landingPoints missions heliSafetyReports heliOperations',
};

/** Worked out by the release that is asked, or repeating what another field holds. */
const NOT_STORED = /^(PageInfo|GuidanceProtocol|GuidanceStep|HeliPlan)$|Edge$|Candidate/;

const fieldOf = (root) => publicSchema.getQueryType().getFields()[root.split('(')[0]];

function listedBy(root) {
  const type = getNamedType(fieldOf(root).type);
  return getNamedType(type.getFields().nodes?.type ?? type);
}

/** Every field, but of a record that another question lists, or that lies above, only its id. */
function selectionOf(type, elsewhere) {
  const fields = Object.values(type.getFields()).flatMap(
    ({ name, args, description, type: wrapped }) => {
      const inner = getNamedType(wrapped);
      if (args.some(isRequiredArgument) || NOT_STORED.test(inner.name)) return [];
      if (description?.includes('Roles: SERVICE.')) return [];
      if (isLeafType(inner)) return [name];
      if (!isObjectType(inner)) return [];
      if (elsewhere.includes(inner)) return inner.getFields().id ? [`${name} { id }`] : [];
      return [`${name} ${selectionOf(inner, [...elsewhere, type])}`];
    },
  );
  return `{ ${fields.join(' ') || '__typename'} }`;
}

export function questions() {
  const roots = Object.entries(ROOTS).flatMap(([account, names]) =>
    names.split(/\s+/).map((root) => ({ account, root })),
  );
  const listed = roots.map(({ root }) => listedBy(root));
  return roots.map(({ account, root }) => {
    const selection = selectionOf(listedBy(root), listed);
    const isPaged = getNamedType(fieldOf(root).type) !== listedBy(root);
    return { account, query: `{ ${root} ${isPaged ? `{ nodes ${selection} }` : selection} }` };
  });
}
