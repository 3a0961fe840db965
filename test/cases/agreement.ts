// What must be true after every step of a case, whoever is looking.
import { MINUTE } from '../../platform/clock.ts';
import { courseOf, epochOf, isFinished, isSought, MOMENTS, UNDER_WAY } from './model.ts';
import { chartOf, slipOf, TIMES } from './views.ts';

const sorted = (values) => values.toSorted((a, b) => (a < b ? -1 : 1));
const idsOf = (records) => sorted(records.map(({ id }) => id));
const mean = (values) =>
  values.length > 0 ? expect.closeTo(values.reduce((a, b) => a + b) / values.length, 5) : null;

function expectInOrder(timeline, names) {
  const known = names.map((name) => epochOf(timeline[name])).filter(Boolean);
  expect(known).toEqual(sorted(known));
}

function expectTrueRecord(patient, record, { incidents }) {
  const { status, destinationId, times, diagnosis } = patient;
  expect(courseOf(record)).toEqual({ status, destinationId, times, diagnosis });
  expect(record).toMatchObject({
    identity: { name: patient.name },
    complaint: patient.complaint,
    incident: { id: patient.incidentId },
    vitals: patient.pulses.map((pulse) => ({ pulse })),
  });
  expect(Boolean(record.closedAt)).toBe(isFinished(patient));

  const { timeline } = record;
  const incident = incidents.find(({ id }) => id === patient.incidentId);
  expect(epochOf(timeline.calledAt)).toBe(incident.calledAt);
  expect(Boolean(timeline.destinationDecidedAt)).toBe(destinationId !== null);
  expectInOrder(timeline, MOMENTS);
  expectInOrder(timeline, ['destinationDecidedAt', 'arrivedAt', 'handedOverAt']);
  // A moved patient may have been reached before the right call was put in the hub.
  if (!patient.wasMoved) expectInOrder(timeline, ['calledAt', ...MOMENTS]);
}

/** Whoever sees the patient reads the same record, and only those with the right read the name. */
function expectOneStory(patient, record, views, { hospitals }, { missions }) {
  const { cancelReason: _reason, incident: _incident, ...shared } = record;
  const seenBy = ({ patients }) => patients.get(patient.id);
  expect(seenBy(views.dispatcher)).toEqual(shared);
  expect(views.crews.map(seenBy)).toEqual(
    views.crews.map((_, crew) => (crew === patient.crew ? shared : undefined)),
  );
  const asHospital = ({ id }) => {
    if (patient.status !== 'COORDINATING' && patient.destinationId !== id) return undefined;
    return patient.status === 'CONFIRMED' ? shared : { ...shared, identity: null };
  };
  expect(views.hospitals.map(seenBy)).toEqual(hospitals.map(asHospital));

  const own = missions.filter(({ patientIds }) => patientIds.includes(patient.id));
  if (own.length === 0) expect(seenBy(views.doctor)).toBeUndefined();
  if (own.some(({ status }) => UNDER_WAY.includes(status)))
    expect(seenBy(views.doctor)).toEqual(shared);
}

async function expectTrueSheets(patient, record, cast, { patients }) {
  const { timeline } = record;
  const slip = await slipOf(cast.office, patient);
  expect(slip.times).toEqual(TIMES.map((name) => timeline[name]?.slice(11, 16) ?? null));
  expect(patients.filter(({ name }) => slip.html.includes(name))).toEqual([patient]);
  expect(cast.hospitals.filter(({ name }) => slip.html.includes(name)).map(({ id }) => id)).toEqual(
    patient.destinationId ? [patient.destinationId] : [],
  );

  for (const hospital of cast.hospitals) {
    const chart = await chartOf(hospital, patient);
    if (patient.status !== 'CONFIRMED' || patient.destinationId !== hospital.id) {
      expect([chart, await slipOf(hospital, patient)]).toEqual([null, null]);
      continue;
    }
    const underWay = timeline.arrivedAt ? 'arrived' : 'in-progress';
    expect(chart).toMatchObject({
      name: patient.name,
      status: isFinished(patient) ? 'finished' : underWay,
      period: {
        ...(timeline.sceneArrivedAt && { start: timeline.sceneArrivedAt }),
        ...(timeline.handedOverAt && { end: timeline.handedOverAt }),
      },
    });
    expectInOrder(chart.period, ['start', 'end']);
  }
}

function expectTrueFigures({ patients }, { office }) {
  const carried = patients.filter(({ status }) => status !== 'CANCELLED');
  const timelineOf = ({ id }) => office.patients.get(id).timeline;
  expect(sorted([...office.transports.keys()])).toEqual(idsOf(carried));
  for (const patient of carried) {
    expect(office.transports.get(patient.id)).toMatchObject({
      ...timelineOf(patient),
      diagnosis: patient.diagnosis,
      destination: patient.destinationId && { id: patient.destinationId },
    });
  }
  const meanMinutes = (from, to) =>
    mean(
      carried
        .filter((patient) => from(patient) && to(patient) >= from(patient))
        .map((patient) => (to(patient) - from(patient)) / MINUTE),
    );
  expect(office.statistics).toEqual({
    transports: carried.length,
    meanSceneMinutes: meanMinutes(
      ({ times }) => times.sceneArrivedAt,
      ({ times }) => times.departedAt,
    ),
    selectionMinutes: {
      mean: meanMinutes(
        ({ firstCallAt }) => firstCallAt,
        (patient) => epochOf(timelineOf(patient).destinationDecidedAt),
      ),
    },
    funnel: { confirmed: carried.filter(({ status }) => status === 'CONFIRMED').length },
  });
}

function expectNothingLeftOpen(incident, read, model, { crews }) {
  const open = model.patients.filter((each) => each.incidentId === read.id && !isFinished(each));
  const flying = model.missions.filter(
    (mission) => mission.incident === incident && UNDER_WAY.includes(mission.status),
  );
  expect(idsOf(read.activeCrews)).toEqual(
    expect.arrayContaining(open.map(({ crew }) => crews[crew].id)),
  );
  for (const log of read.guidanceLogs)
    expect(log).toMatchObject({ calledAt: read.calledAt, dispatchedAt: read.dispatchedAt });
  if (!read.closedAt) {
    const isAwaited = read.crews.length === 0 || read.activeCrews.length + flying.length > 0;
    expect({ isAwaited }).toEqual({ isAwaited: true });
    return;
  }
  expect({
    patients: open,
    crews: read.activeCrews,
    guidance: read.guidanceLogs.filter(({ state }) => state === 'OPEN'),
    missions: flying.filter(({ wasLeftFlying }) => !wasLeftFlying),
  }).toEqual({ patients: [], crews: [], guidance: [], missions: [] });
}

function expectTrueMission(mission, read, { patients }, { office, dispatcher }) {
  const { incident } = mission;
  expect(dispatcher.incidents.get(incident.id).missions).toContainEqual({
    id: mission.id,
    status: read.status,
  });
  if (incident.calledAt) expect(epochOf(read.times.calledAt)).toBe(incident.calledAt);
  const aboard = patients.filter(({ id }) => mission.patientIds.includes(id));
  for (const { incidentId, wasMoved } of aboard)
    if (!wasMoved) expect(incidentId).toBe(incident.id);

  const [only, ...others] = patients.filter(({ incidentId }) => incidentId === incident.id);
  const isPlain = only && others.length === 0 && !incident.massCasualty && !only.wasMoved;
  const isOnTheWayOut = UNDER_WAY.slice(0, 4).includes(read.status);
  if (isPlain && isOnTheWayOut && !isFinished(only) && !only.wasTakenOff && !incident.hadSeveral)
    expect(aboard).toEqual([only]);
  if (['CANCELLED', 'ABORTED'].includes(read.status) && !aboard.some(({ flewAgain }) => flewAgain))
    for (const { id } of aboard) expect(office.patients.get(id).transportMode).toBe('AMBULANCE');
}

export async function expectAgreement(model, views, cast) {
  const { office, dispatcher, desk } = views;
  expect(sorted([...office.patients.keys()])).toEqual(idsOf(model.patients));
  for (const { board } of views.hospitals)
    expect(sorted([...board.keys()])).toEqual(idsOf(model.patients.filter(isSought)));
  for (const patient of model.patients) {
    const record = office.patients.get(patient.id);
    expectTrueRecord(patient, record, model);
    expectOneStory(patient, record, views, cast, model);
    // Sheets cost the most to read, and hold only what the record holds.
    const printed = JSON.stringify(record);
    if (printed !== patient.printed) await expectTrueSheets(patient, record, cast, model);
    patient.printed = printed;
  }
  expectTrueFigures(model, views);
  for (const incident of model.incidents)
    expectNothingLeftOpen(incident, dispatcher.incidents.get(incident.id), model, cast);
  for (const mission of model.missions)
    expectTrueMission(mission, desk.missions.get(mission.id), model, views);
}
