import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { act, heliRegion, progress } from './support.ts';

const hub = useHub();

test('the review counts by reason, month and department, leaves out drills, and is exported', async () => {
  const { desk, pilot, dispatcher, request, departmentId } = await heliRegion(hub);
  await act(desk, 'missionDecline', await request(), { reason: 'WEATHER' });
  await act(dispatcher, 'missionCancel', await request(), { reason: 'NOT_NEEDED' });
  const { incident } = await dispatcher.mutate('incidentOpen', { drill: true }, 'incident { id }');
  await act(desk, 'missionAccept', await request({ incidentId: incident.id }));
  let flown;
  for (const minutes of [12, 15, 30]) {
    flown = await request({ calledAt: hub.at(-minutes * MINUTE) });
    await act(desk, 'missionAccept', flown);
    await progress(desk, flown, 'TAKE_OFF LAND CONTACT RELEASE RETURN');
  }
  const REVIEW = `{ heliReview(from: "2027-01-05", to: "2027-01-05") { byMonthAndDepartment { month fireDepartment { id } figures {
    requests flights declinesByReason { reason count } cancellations meanCallToDoctorMinutes medianCallToDoctorMinutes
  } } } }`;
  const figures = {
    requests: 5,
    flights: 3,
    declinesByReason: [{ reason: 'WEATHER', count: 1 }],
    cancellations: 1,
    meanCallToDoctorMinutes: 19,
    medianCallToDoctorMinutes: 15,
  };
  for (const caller of [desk, dispatcher])
    expect((await caller.query(REVIEW)).heliReview.byMonthAndDepartment).toEqual([
      { month: '2027-01', fireDepartment: { id: departmentId }, figures },
    ]);
  const file = await (
    await desk.fetch('/exports/heli-review?from=2027-01-01&to=2027-01-31')
  ).text();
  expect(file.replaceAll('"', '')).toContain(
    '2027-01,Invented FIRE_DEPARTMENT,5,0,0,3,1,1,0,0,3,19,15,0,1,',
  );

  const report = { kind: 'INCIDENT', category: 'GROUND', description: '砂が舞った' };
  await dispatcher.mutate('heliSafetyReportFile', { ...report, missionId: flown.id });
  await pilot.mutate('heliSafetyReportFile', { ...report, kind: 'ACCIDENT' });
  const kinds = async (caller) =>
    (await caller.query('{ heliSafetyReports { nodes { kind } } }')).heliSafetyReports.nodes.map(
      ({ kind }) => kind,
    );
  expect([await kinds(desk), await kinds(dispatcher)]).toEqual([
    ['ACCIDENT', 'INCIDENT'],
    ['INCIDENT'],
  ]);
});

test('a transfer that is declined while it is being arranged is in the review', async () => {
  const { plan, desk, departmentId, hospitals } = await heliRegion(hub);
  const wanted = { plan, departmentId, hospitalId: hospitals[0].id };
  const arrange = () => act(hospitals[1], 'missionTransferArrange', {}, wanted);
  await act(desk, 'missionDecline', await arrange(), { reason: 'NOT_INDICATED' });
  await arrange();
  const { heliReview } = await desk.query(`{ heliReview(from: "2027-01-05", to: "2027-01-05") {
    byMonth { month figures { requests transfers declinesByReason { reason count } } }
  } }`);
  const declinesByReason = [{ reason: 'NOT_INDICATED', count: 1 }];
  expect(heliReview.byMonth).toEqual([
    { month: '2027-01', figures: { requests: 1, transfers: 1, declinesByReason } },
  ]);
});
