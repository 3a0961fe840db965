// Every role against every query, mutation and subscription.
import { serviceActor } from '../../platform/access/actor.ts';
import { openSession } from '../../platform/access/sessions.ts';
import { DAY } from '../../platform/clock.ts';
import { Client, codeOf } from '../support/client.ts';
import { ALL_SCOPES, useHub } from '../support/hub.ts';
import { rootOperations } from '../support/operations.ts';

const FIRE = ['CREW', 'FIRE_DEPARTMENT', 'DISPATCHER'];
const HELI = ['HELI_DESK', 'FLIGHT_CREW', 'FLIGHT_MEDIC'];
const STATISTICIANS = ['FIRE_DEPARTMENT', 'DISPATCHER', 'PREFECTURE', 'REVIEWER'];
const EVERYONE = [
  ...FIRE,
  'HOSPITAL',
  'EMR',
  ...HELI,
  'PREFECTURE',
  'REVIEWER',
  'ADMIN',
  'SERVICE',
];

/** Roles, the scope that a client needs, and the operations. */
const RULES = [
  [
    EVERYONE,
    null,
    'viewer organisations crews hospital hospitals medicalAreas patient patientsByIds incident',
  ],
  [[...FIRE, 'HOSPITAL', 'EMR', ...HELI], 'patients:read', 'patients'],
  [
    [...FIRE, 'HOSPITAL', 'EMR', ...HELI, 'PREFECTURE'],
    'patients:read',
    'patientEventCursor patientEvents patientEvent',
  ],
  [[...FIRE, 'HOSPITAL'], 'patients:read', 'answerEventCursor answerEvents answerEvent'],
  [FIRE, 'patients:read', 'incidents'],
  [[...FIRE, 'PREFECTURE'], 'patients:read', 'incidentEventCursor incidentEvents incidentEvent'],
  [['HOSPITAL', 'EMR'], 'patients:read', 'outcomeWorklist fhirEndpoint'],
  [
    ['HOSPITAL', 'EMR', 'FIRE_DEPARTMENT', 'DISPATCHER', 'HELI_DESK', 'ADMIN'],
    'patients:read',
    'deliveries',
  ],
  [
    ['HOSPITAL', 'EMR', 'FIRE_DEPARTMENT', 'DISPATCHER', 'HELI_DESK', 'ADMIN'],
    'patients:write',
    'deliveryRetry',
  ],
  [['EMR'], 'patients:read', 'emrRecords'],
  [['ADMIN'], null, 'openCases openMissionCount'],
  [['PREFECTURE', 'FIRE_DEPARTMENT', 'DISPATCHER'], 'patients:read', 'massCasualtyIncidents'],
  [['CREW'], null, 'patientRegister patientKeep incidentLeave'],
  [
    FIRE,
    'patients:write',
    `patientUpdate patientHospitalsAsk patientDestinationRecord patientRedirect patientCancel patientReopen
     patientMove patientTimesRecord patientAccessGrant patientAccessRevoke vitalsCorrect vitalsRetract
     attachmentUpdate attachmentDelete enquiryLog enquiryUpdate enquiryDelete incidentOpen incidentUpdate incidentClose`,
  ],
  [['HOSPITAL'], 'patients:write', 'acceptanceAnswer patientConfirm patientConfirmationWithdraw'],
  [['HOSPITAL', 'EMR'], 'patients:write', 'outcomeRecord fhirEndpointSet fhirEndpointRemove'],
  [EVERYONE, null, 'operatingState capacityEventCursor capacityEvents capacityEvent'],
  [[...FIRE, 'HOSPITAL', 'PREFECTURE'], null, 'disasterEventCursor disasterEvents disasterEvent'],
  [
    ['PREFECTURE'],
    null,
    'disasterRollUp operatingModePreview disasterReports emisProfile emisProfiles',
  ],
  [['HOSPITAL', 'PREFECTURE'], 'hospitals:write', 'urgentReportFile detailedReportFile'],
  [
    ['PREFECTURE'],
    'hospitals:write',
    'operatingModeSet disasterReportsImport emisProfileSave emisProfileDelete',
  ],
  [['HOSPITAL'], 'hospitals:write', 'diversionDeclare diversionLift'],
  [['HOSPITAL', 'EMR'], 'hospitals:write', 'bedsReport'],
  [['HOSPITAL', 'ADMIN'], 'hospitals:write', 'hospitalProfileSet'],
  [['HOSPITAL', 'PREFECTURE', 'ADMIN'], 'hospitals:write', 'rotaShiftSet rotaShiftDelete'],
  [['PREFECTURE', 'ADMIN'], 'hospitals:write', 'rotaImport rankingWeightsSet'],
  [['FIRE_DEPARTMENT', 'DISPATCHER'], 'patients:write', 'incidentDispatch'],
  [['CREW'], null, 'currentDispatch'],
  [EVERYONE, null, 'municipalityAt municipalitiesAt municipalitiesNamedIn hospitalsByNames'],
  [['ADMIN'], 'hospitals:write', 'boundariesImport'],
  [
    ['FIRE_DEPARTMENT'],
    'patients:read',
    'transport transports transportChangeMark doubtfulTransports oaProfiles oaProfile',
  ],
  [
    ['FIRE_DEPARTMENT'],
    'patients:write',
    'transportsImport transportSettle transportDelete oaProfileSave oaProfileDelete',
  ],
  [STATISTICIANS, 'patients:read', 'transportStatistics transportBreakdown'],
  [[...STATISTICIANS, 'HOSPITAL'], 'patients:read', 'acceptanceStatistics'],
  [['ADMIN'], 'audit:read', 'auditEntries signIns'],
  [['ADMIN'], 'directory:read', 'users clients qrCodes devices signInSettings oidcProviders'],
  [
    ['ADMIN'],
    'directory:write',
    'userInvite userSetupLinkIssue userSignOut oidcProviderSet oidcProviderUpdate oidcProviderRemove',
  ],
  [
    [...STATISTICIANS, 'HOSPITAL', ...HELI, 'ADMIN'],
    null,
    'passkeyStart passkeyAdd passkeyRename passkeyRemove totpStart passwordSet passwordRemove viewerSignOut',
  ],
  [['ADMIN', 'SERVICE'], 'directory:read', 'phoneNumbers'],
  [[...FIRE, 'HOSPITAL', ...HELI], 'patients:read', 'notices noticeEvents noticeEvent'],
  [[...FIRE, 'HOSPITAL', 'HELI_DESK'], 'patients:read', 'smsOutbox'],
  [[...FIRE, 'HOSPITAL', ...HELI], 'patients:write', 'noticeDismiss'],
  [['SERVICE'], null, 'noticeSend patientFlightRecord incidentMissionRecord'],
  [EVERYONE, null, 'guidanceProtocols guidanceProtocol guidanceRoute guidanceCurriculum'],
  [FIRE, null, 'guidanceAdoption'],
  [FIRE, 'patients:read', 'guidanceLog guidanceEventCursor guidanceEvents guidanceEvent'],
  [['FIRE_DEPARTMENT', 'DISPATCHER'], null, 'guidanceScenarios'],
  [
    ['FIRE_DEPARTMENT', 'DISPATCHER'],
    'patients:read',
    'guidanceInstructors guidanceLogs guidanceTraining guidanceTrainings guidanceDrill guidanceDrills guidanceReviewPreview',
  ],
  [
    ['FIRE_DEPARTMENT', 'DISPATCHER'],
    'patients:write',
    `guidanceStart guidanceStepAnswer guidanceStepUndo guidanceCprJump guidanceInstructionAdd guidanceStop
     guidanceLogEnter guidanceLogCorrect guidanceLogVoid guidanceLogRestore guidanceReviewFlag guidanceReviewSubmit
     guidanceTrainingRecord guidanceTrainingDelete guidanceDrillStart guidanceDrillScore`,
  ],
  [
    ['FIRE_DEPARTMENT'],
    'patients:write',
    'guidanceProtocolPublish guidanceProtocolAdopt guidanceInstructorSet',
  ],
  [['CREW'], null, 'guidanceLogConfirm'],
  [['FIRE_DEPARTMENT', 'DISPATCHER', 'REVIEWER'], 'patients:read', 'guidanceReviews'],
  [['REVIEWER'], 'patients:write', 'guidanceReviewConclude'],
  [
    ['FIRE_DEPARTMENT', 'DISPATCHER', 'PREFECTURE', 'REVIEWER'],
    'patients:read',
    'guidanceStatistics',
  ],
  [['SERVICE'], null, 'guidanceSummarySet'],
  [['ADMIN', 'PREFECTURE'], 'hospitals:write', 'noticePolicySet'],
  [
    ['HOSPITAL', 'FIRE_DEPARTMENT', 'DISPATCHER', 'HELI_DESK', 'ADMIN'],
    'patients:read',
    'webhooks',
  ],
  [['HOSPITAL', 'FIRE_DEPARTMENT', 'DISPATCHER', 'HELI_DESK'], 'patients:write', 'webhookCreate'],
  [
    ['HOSPITAL', 'FIRE_DEPARTMENT', 'DISPATCHER', 'HELI_DESK', 'ADMIN'],
    'patients:write',
    'webhookDelete',
  ],
  [[...FIRE, 'FLIGHT_MEDIC'], 'patients:write', 'vitalsRecord'],
  [
    EVERYONE,
    null,
    `heliPlans heliPlan heliRequestWindow heliCriteriaMatches heliCallAssessment heliSceneAssessment
     heliAircraft heliOperations landingPoint landingPoints landingPointsNear`,
  ],
  [[...FIRE, 'HOSPITAL', ...HELI], 'patients:read', 'mission missions heliSafetyReports'],
  [
    [...FIRE, 'HOSPITAL', ...HELI, 'PREFECTURE'],
    'patients:read',
    'heliEvents heliEvent heliEventCursor',
  ],
  [
    ['FIRE_DEPARTMENT', 'DISPATCHER', ...HELI, 'PREFECTURE', 'REVIEWER'],
    'patients:read',
    'heliReview',
  ],
  [['SERVICE'], null, 'flightIncidents flightPatients'],
  [[...FIRE, 'HELI_DESK'], 'patients:write', 'missionRequest'],
  [
    ['FIRE_DEPARTMENT', 'DISPATCHER', 'HOSPITAL', 'HELI_DESK'],
    'patients:write',
    'missionTransferArrange',
  ],
  [['FIRE_DEPARTMENT', 'DISPATCHER', 'HELI_DESK'], 'patients:write', 'missionTaskRequest'],
  [
    [...FIRE, 'HOSPITAL', ...HELI],
    'patients:write',
    `missionAccept missionDecline missionCancel missionAbort missionRendezvousSet missionEtaReport
     missionProgressRecord missionHospitalChoose missionHospitalPadSet missionPatientAdd missionPatientRemove
     missionAgreementRecord missionTransferRequest missionCallLog heliSafetyReportFile
     missionTimeCorrect missionMunicipalityCorrect missionPatientRuleOut missionNoteAdd`,
  ],
  [['HELI_DESK'], 'patients:write', 'heliOperationPropose heliOperationStart heliOperationEnd'],
  [['HELI_DESK', 'PREFECTURE'], 'patients:write', 'heliOperationApprove'],
  [['ADMIN'], 'directory:write', 'heliPlanPublish heliPlanLink aircraftCreate'],
  [['ADMIN', 'HELI_DESK'], 'directory:write', 'aircraftUpdate'],
  [['ADMIN'], 'hospitals:write', 'landingPointsImport landingPointSave'],
  [
    ['FIRE_DEPARTMENT', 'DISPATCHER', 'HOSPITAL', 'HELI_DESK', 'PREFECTURE', 'ADMIN'],
    'hospitals:write',
    'landingPointClose landingPointReopen heliPadCheck',
  ],
  [
    ['ADMIN'],
    'directory:write',
    `organisationCreate organisationUpdate organisationArchive crewCreate crewUpdate crewArchive qrCodeIssue qrCodeUpdate
     qrCodeRevoke deviceRevoke userCreate userUpdate userDelete clientCreate clientUpdate clientSecretRotate clientDelete
     clientKeysSet phoneNumberCreate phoneNumberUpdate phoneNumberDelete`,
  ],
  [
    ['ADMIN'],
    'hospitals:write',
    `hospitalCreate hospitalUpdate hospitalArchive hospitalRestore hospitalsImport
     medicalAreaCreate medicalAreaUpdate medicalAreaArchive`,
  ],
];

const ruleOf = new Map(
  RULES.flatMap(([roles, scope, names]) =>
    names.split(/\s+/).map((name) => [name, { roles, scope }]),
  ),
);

const hub = useHub();
const callers = {};
const withoutScopes = {};

beforeAll(async () => {
  const { crew, hospital, departmentId } = await hub.region();
  const heli = await hub.organisation('HELI_OPERATOR');
  const belongings = {
    FIRE_DEPARTMENT: departmentId,
    DISPATCHER: departmentId,
    HOSPITAL: hospital.id,
    EMR: hospital.id,
    ...Object.fromEntries(HELI.map((role) => [role, heli])),
    PREFECTURE: await hub.organisation('PREFECTURE'),
    REVIEWER: await hub.organisation('MEDICAL_CONTROL_COUNCIL'),
    ADMIN: undefined,
  };
  for (const [role, id] of Object.entries(belongings)) {
    callers[role] = await (role === 'EMR'
      ? hub.client(role, id, [...ALL_SCOPES, 'hospitals:write'])
      : hub.user(role, id));
    withoutScopes[role] = await hub.client(role, id, []);
  }
  callers.CREW = crew;
  callers.SERVICE = new Client(
    hub,
    await openSession(hub.services.db, serviceActor, new Date(hub.time + DAY)),
  );
});

/** A subscription is given a bad cursor, which only a caller who is let in gets to hear about. */
async function isLetIn(caller, { kind, query, variables }) {
  const live =
    kind === 'subscription' &&
    caller.subscribe(query.replace(/(\w+) \{ __typename/, '$1(after: "x") { __typename'));
  const code = codeOf(await (live ? live.next() : caller.send(query, variables)));
  if (live) await live.close();
  expect([
    undefined,
    'FORBIDDEN',
    'CURSOR_INVALID',
    'INVALID_DATE',
    'INVALID_VALUE',
    'OUT_OF_RANGE',
  ]).toContain(code);
  return code !== 'FORBIDDEN';
}

async function thoseLetIn(candidates, operation) {
  const roles = Object.keys(candidates);
  const [first, ...others] = Object.values(candidates);
  // Requests that come before the first is answered would each be planned anew.
  const answers = [
    await isLetIn(first, operation),
    ...(await Promise.all(others.map((caller) => isLetIn(caller, operation)))),
  ];
  return roles.filter((_, index) => answers[index]).sort();
}

test('the table covers the whole schema and every role', () => {
  expect([...ruleOf.keys()].sort()).toEqual(
    [...new Set(rootOperations().map(({ field }) => field.name))].sort(),
  );
  expect(Object.keys(callers).sort()).toEqual(EVERYONE.toSorted());
});

test.each(rootOperations().map((operation) => [operation.kind, operation.field.name, operation]))(
  '%s %s lets in its roles and no other, and a client only with its scope',
  async (kind, name, operation) => {
    const { roles, scope } = ruleOf.get(name);
    expect(await thoseLetIn(callers, operation)).toEqual(roles.toSorted());
    expect(await thoseLetIn(withoutScopes, operation)).toEqual(
      scope ? [] : roles.filter((role) => role in withoutScopes).sort(),
    );
    if (kind !== 'subscription')
      expect((await new Client(hub).send(operation.query, operation.variables)).status).toBe(401);
  },
);
