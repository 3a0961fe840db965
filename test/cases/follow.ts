// What the hub decides by itself, which the model takes from it once it has been checked.
import { courseOf, isFinished } from './model.ts';

const CALLED_OFF = ['CANCELLED', 'ABORTED'];

/** What a mission's step must have done to a patient aboard, who was `before` it. */
function expectCarried(before, after, mission, formerly) {
  const hospitalId = mission.destination?.hospital.id;
  const isNow = (status) => mission.status === status && formerly.status !== status;
  if (isFinished(before)) return;
  if (hospitalId && !formerly.destination) expect(after.destinationId).toBe(hospitalId);
  if (isNow('RETURNING') && before.destinationId === hospitalId)
    expect(after).toMatchObject({
      destinationId: hospitalId,
      times: { handedOverAt: expect.any(Number) },
    });
  const isBeyondHelp = isNow('CANCELLED') && mission.cancelReason === 'BEYOND_HELP';
  if (isBeyondHelp && formerly.status === 'TREATING' && formerly.patientIds.length === 1)
    expect(after.status).toBe('CANCELLED');
  if (CALLED_OFF.some(isNow) && !isBeyondHelp) expect(isFinished(after)).toBe(false);
}

function followMission(mission, read, model, { office }) {
  const formerly = { patientIds: [], ...mission };
  const patientIds = read.patients.map(({ id }) => id);
  // A mission that was called off no longer shows its patients to the desk.
  const hidden = CALLED_OFF.includes(read.status) && patientIds.length === 0;
  Object.assign(mission, read, { patientIds: hidden ? formerly.patientIds : patientIds });
  if (read.version === formerly.version) return;
  for (const patient of model.patients) {
    const [was, is] = [formerly, mission].map((each) => each.patientIds.includes(patient.id));
    if (!was && !is) continue;
    const after = courseOf(office.patients.get(patient.id));
    if (was && is) expectCarried(patient, after, mission, formerly);
    patient.wasTakenOff ||= !is;
    patient.flewAgain ||= Boolean(patient.missionId) && patient.missionId !== mission.id;
    Object.assign(patient, after, { missionId: mission.id });
  }
}

export function follow(model, views, { crews }) {
  for (const incident of model.incidents) {
    const read = views.dispatcher.incidents.get(incident.id);
    incident.isOpen = !read.closedAt;
    incident.crewCount = read.crews.length;
    incident.activeCrews = read.activeCrews.map(({ id }) => crews.findIndex((it) => it.id === id));
    incident.hadSeveral ||= model.patients.filter((it) => it.incidentId === incident.id).length > 1;
    if (incident.guidance) incident.guidance.isRunning = read.guidanceLogs[0].state === 'OPEN';
  }
  for (const mission of model.missions)
    followMission(mission, views.desk.missions.get(mission.id), model, views);
}
