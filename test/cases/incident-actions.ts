// What the control room and the helicopter do.
import { MINUTE } from '../../platform/clock.ts';
import { TO_COMPRESSIONS } from '../guidance/control-room.ts';
import { act, progress } from '../heli/support.ts';
import { action, isFinished, UNDER_WAY } from './model.ts';

const ANSWERS = `${TO_COMPRESSIONS} cpr-continue=crew-arrived`.split(' ');

const incidents = (fits) => (model) => model.incidents.filter((each) => fits(each, model));
const isUnderWay = ({ status }) => UNDER_WAY.includes(status);
const patientsOf = ({ patients }, id) => patients.filter(({ incidentId }) => incidentId === id);

/** The helicopter's next step from each status, by whoever takes it. */
const NEXT_STEP = {
  REQUESTED: ({ desk }, mission) => act(desk, 'missionAccept', mission),
  ACCEPTED: ({ pilot }, mission) => progress(pilot, mission, 'TAKE_OFF'),
  OUTBOUND: ({ pilot }, mission) => progress(pilot, mission, 'LAND'),
  LANDED: ({ doctor }, mission) => progress(doctor, mission, 'CONTACT'),
  TREATING: ({ doctor, pilot, hospital }, mission) =>
    mission.allowedSteps.includes('DEPART')
      ? progress(pilot, mission, 'DEPART')
      : act(doctor, 'missionHospitalChoose', mission, {
          hospitalId: hospital.id,
          transport: 'AIR',
        }),
  TRANSPORTING: ({ pilot }, mission) => progress(pilot, mission, 'ARRIVE'),
  ARRIVED: ({ doctor }, mission) => progress(doctor, mission, 'HAND_OVER'),
  RETURNING: ({ pilot }, mission) => progress(pilot, mission, 'RETURN'),
};

export const incidentActions = [
  action('dispatch', {
    weight: 6,
    among: (model) => (model.incidents.length <= Math.min(model.patients.length, 1) ? [{}] : []),
    choices: { crews: [[0], [0], [1], [0, 1], []], massCasualty: [false, false, false, true] },
    async act(_, model, { hub, dispatcher, crews: all }, { crews, massCasualty }) {
      const call = { calledAt: hub.at(), crewIds: crews.map((crew) => all[crew].id), massCasualty };
      const { incident } = await dispatcher.mutate('incidentOpen', call, 'incident { id }');
      model.incidents.push({ id: incident.id, calledAt: hub.time, massCasualty });
    },
  }),
  action('send a crew', {
    weight: 4,
    among: incidents(({ isOpen, crewCount }) => isOpen && crewCount === 0),
    act: ({ id }, _, { dispatcher, crew }) =>
      dispatcher.mutate('incidentUpdate', { incidentId: id, crewIds: [crew.id] }),
  }),
  action('correct the call time', {
    among: incidents(({ calledAt }) => calledAt),
    async act(incident, _, { dispatcher }) {
      incident.calledAt -= 3 * MINUTE;
      const calledAt = new Date(incident.calledAt).toISOString();
      await dispatcher.mutate('incidentUpdate', { incidentId: incident.id, calledAt });
    },
  }),
  action('guide', {
    weight: 4,
    among: incidents(({ isOpen, calledAt, guidance }) =>
      guidance ? guidance.isRunning : isOpen && calledAt,
    ),
    async act(incident, _, { dispatcher }) {
      if (!incident.guidance) {
        const start = { incidentId: incident.id };
        const { log } = await dispatcher.mutate('guidanceStart', start, 'log { id }');
        incident.guidance = { logId: log.id, answered: 0 };
        return;
      }
      const { logId } = incident.guidance;
      const [question, answer] = ANSWERS[incident.guidance.answered++].split('=');
      await dispatcher.mutate('guidanceStepAnswer', { logId, question, answer });
    },
  }),
  action('close the incident', {
    among: incidents(({ id, isOpen }, model) => isOpen && patientsOf(model, id).every(isFinished)),
    async act(incident, model, { dispatcher }) {
      await dispatcher.mutate('incidentClose', { incidentId: incident.id });
      for (const mission of model.missions) mission.wasLeftFlying ||= mission.incident === incident;
    },
  }),
  action('leave without a patient', {
    among: (model) =>
      model.incidents.flatMap(({ id, activeCrews }) =>
        activeCrews
          .filter((crew) => patientsOf(model, id).every((patient) => patient.crew !== crew))
          .map((crew) => ({ incidentId: id, crew })),
      ),
    act: ({ incidentId, crew }, _, { crews }) =>
      crews[crew].mutate('incidentLeave', { incidentId }),
  }),
  action('request the helicopter', {
    weight: 3,
    among: incidents(({ isOpen }, { missions }) => isOpen && !missions.some(isUnderWay)),
    async act(incident, model, { request }) {
      model.missions.push({ ...(await request({ incidentId: incident.id })), incident });
    },
  }),
  action('fly on', {
    weight: 30,
    among: ({ missions }) => missions.filter(({ status }) => status in NEXT_STEP),
    act: (mission, _, cast) => NEXT_STEP[mission.status](cast, mission),
  }),
  action('put a patient aboard', {
    weight: 8,
    among: (model) =>
      model.missions
        .filter((mission) => isUnderWay(mission) && mission.patientIds.length < 2)
        .flatMap((mission) =>
          patientsOf(model, mission.incident.id)
            .filter((patient) => !isFinished(patient) && !mission.patientIds.includes(patient.id))
            .map(({ id }) => ({ mission, patientId: id })),
        ),
    act: ({ mission, patientId }, _, { dispatcher }) =>
      act(dispatcher, 'missionPatientAdd', mission, { patientId }),
  }),
  action('take a patient off', {
    among: ({ missions }) => missions.filter((each) => isUnderWay(each) && each.patientIds[0]),
    act: (mission, _, { doctor }) =>
      act(doctor, 'missionPatientRemove', mission, { patientId: mission.patientIds[0] }),
  }),
  action('call the helicopter off', {
    among: ({ missions }) => missions.filter(({ allowedSteps }) => allowedSteps.includes('CANCEL')),
    choices: { reason: ['NOT_NEEDED', 'BEYOND_HELP', 'ROAD_IS_QUICKER'] },
    act: (mission, _, { dispatcher }, { reason }) =>
      act(dispatcher, 'missionCancel', mission, { reason }),
  }),
  action('abort the flight', {
    among: ({ missions }) => missions.filter(({ allowedSteps }) => allowedSteps.includes('ABORT')),
    act: (mission, _, { pilot }) => act(pilot, 'missionAbort', mission, { reason: 'WEATHER' }),
  }),
];
