import { In } from 'typeorm';
import { batched, loadMany, present, reference } from '../../../platform/graph/batch.ts';
import { page } from '../../../platform/graph/paging.ts';
import { positionOf } from '../../../platform/japan.ts';
import { loadOperation } from '../disasters/operations.ts';
import { loadAircraft } from '../fleet/aircraft.ts';
import { alternativesTo } from '../fleet/coverage.ts';
import { loadLandingPoint } from '../landing-points/landing-points.ts';
import { warnings } from '../messages.ts';
import { findPlan } from '../plans/plans.ts';
import type { Resolvers } from '../schema.generated.ts';
import { heliFeed } from '../telling/feed.ts';
import { addNote, correctMunicipality, mayCorrectMunicipality } from './amend.ts';
import { decidesForPatient } from './boarding.ts';
import { correctTime, mayCorrect } from './correct-time.ts';
import { abortMission, acceptMission, cancelMission, declineMission } from './decide.ts';
import { destinationStatus } from './destination-status.ts';
import { countOpenMissions } from './open-count.ts';
import {
  isRecent,
  loadMission,
  loadMissionsOfIncident,
  partiesOf,
  visibleMissions,
} from './parties.ts';
import {
  addPatient,
  loadCandidates,
  missionsOfPatients,
  removePatient,
  ruleOutPatient,
} from './patients.ts';
import {
  chooseHospital,
  recordProgress,
  reportEta,
  setHospitalPad,
  setRendezvous,
} from './progress.ts';
import { requestMission } from './request.ts';
import { loadScene } from './scene.ts';
import { numberOf, Steps, type StepRecord } from './tables.ts';
import {
  agreementsDue,
  allowedAgreements,
  arrangeTransfer,
  recordAgreement,
  requestTransfer,
} from './transfers.ts';
import { allowedSteps } from './transitions.ts';

const loadSteps = loadMany<StepRecord>(
  ({ missionId }) => missionId,
  ({ db }, ids) =>
    db.find(Steps, { where: { missionId: In(ids) }, order: { at: 'ASC', serial: 'ASC' } }),
);
const loadMissionsOfPatient = batched(missionsOfPatients);

export const resolvers: Resolvers = {
  Query: {
    openMissionCount: (_, { of }, context) => countOpenMissions(context, of),
    mission: (_, { id }, context) => loadMission(context, id),
    async missions(_, args, context) {
      const query = visibleMissions(context).andWhere('mission.drill = :drill', {
        drill: Boolean(args.drill),
      });
      const isOpen = '(mission.ended_at IS NULL AND mission.erased_at IS NULL)';
      if (args.open != null) query.andWhere(args.open ? isOpen : `NOT ${isOpen}`);
      const eventCursor = await heliFeed.currentCursor(context);
      return { ...(await page(query, args, 'newest first')), eventCursor };
    },
  },
  Mutation: {
    missionRequest: (_, { input }, context) => requestMission(context, input),
    missionTransferArrange: (_, { input }, context) => arrangeTransfer(context, input),
    missionAgreementRecord: (_, { input }, context) => recordAgreement(context, input),
    missionTransferRequest: (_, { input }, context) => requestTransfer(context, input),
    missionAccept: (_, { input }, context) => acceptMission(context, input),
    missionDecline: (_, { input }, context) => declineMission(context, input),
    missionCancel: (_, { input }, context) => cancelMission(context, input),
    missionAbort: (_, { input }, context) => abortMission(context, input),
    missionRendezvousSet: (_, { input }, context) => setRendezvous(context, input),
    missionEtaReport: (_, { input }, context) => reportEta(context, input),
    missionProgressRecord: (_, { input }, context) => recordProgress(context, input),
    missionHospitalChoose: (_, { input }, context) => chooseHospital(context, input),
    missionHospitalPadSet: (_, { input }, context) => setHospitalPad(context, input),
    missionTimeCorrect: (_, { input }, context) => correctTime(context, input),
    missionPatientAdd: (_, { input }, context) => addPatient(context, input),
    missionPatientRemove: (_, { input }, context) => removePatient(context, input),
    missionPatientRuleOut: (_, { input }, context) => ruleOutPatient(context, input),
    missionMunicipalityCorrect: (_, { input }, context) => correctMunicipality(context, input),
    missionNoteAdd: (_, { input }, context) => addNote(context, input),
  },
  Incident: { missions: ({ id }, _, context) => loadMissionsOfIncident(context, id) },
  Patient: { missions: ({ id }, _, context) => loadMissionsOfPatient(context, id) },
  Mission: {
    number: numberOf,
    plan: ({ planKey, planVersion }, _, context) => findPlan(context, planKey, planVersion),
    aircraft: ({ aircraftId }, _, context) => present(loadAircraft(context, aircraftId)),
    fireDepartment: ({ departmentId }) => reference(departmentId),
    crews: ({ crewIds }) => crewIds.map((id) => ({ id })),
    sendingHospital: ({ sendingHospitalId }) => reference(sendingHospitalId),
    position: positionOf,
    incidentIds: ({ incidentId }) => (incidentId ? [incidentId] : []),
    patientCount: ({ patientIds }) => patientIds.length,
    patientChoiceDue: (mission, _, { clock }) =>
      mission.candidateIds.length > 0 && isRecent(mission, clock.now()),
    patientCandidates: (mission, _, context) => loadCandidates(context, mission),
    beyondHelpEndsTransport: decidesForPatient,
    scene: (mission, _, context) => loadScene(context, mission),
    municipalityCorrectable: (mission, _, { actor }) =>
      mayCorrectMunicipality(mission, partiesOf(actor, mission)),
    destination: (mission) =>
      mission.destination && { ...mission.destination, status: destinationStatus(mission) },
    warnings: (mission, _, { language }) =>
      mission.warnings.map((code) => ({ code, message: warnings[code]().text[language] })),
    agreementsDue,
    allowedAgreements: (mission, _, { actor }) =>
      allowedAgreements(mission, partiesOf(actor, mission)),
    times: (mission) => mission,
    steps: ({ id }, _, context) => loadSteps(context, id),
    allowedSteps: (mission, _, { actor }) => allowedSteps(mission, partiesOf(actor, mission)),
    alternatives: (mission, _, context) =>
      mission.status === 'DECLINED' || mission.status === 'ABORTED'
        ? alternativesTo(context, mission)
        : [],
    follows: ({ followsMissionId }, _, context) => loadMission(context, followsMissionId),
    operation: ({ operationId }, _, context) => loadOperation(context, operationId),
  },
  MissionStepRecord: {
    async correctable(record, _, context) {
      const mission = await loadMission(context, record.missionId);
      return Boolean(mission && mayCorrect(mission, record, partiesOf(context.actor, mission)));
    },
  },
  MissionRendezvous: {
    landingPoint: ({ landingPointId }, _, context) => loadLandingPoint(context, landingPointId),
    fireDepartment: ({ departmentId }) => reference(departmentId),
  },
  MissionDestination: {
    hospital: ({ hospitalId }) => reference(hospitalId),
    landingPoint: ({ landingPointId }, _, context) => loadLandingPoint(context, landingPointId),
    fireDepartment: ({ departmentId }) => reference(departmentId),
  },
  MissionPayload: { mission: ({ missionId }, _, context) => loadMission(context, missionId) },
};
