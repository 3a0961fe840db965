import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { department, exported, list, report, send } from './records-support.ts';

const hub = useHub();

test('smoke', async () => {
  const { oa, crew, hospital } = await department(hub);
  const p = await crew.register({ sex: 'MALE' });
  await hospital.confirm(p);
  const { transportChangeMark } = await oa.query('{ transportChangeMark }');
  expect(await send(oa, await exported(oa))).toEqual(report({ unchanged: 1 }));
  const row = {
    stationCode: '01',
    dispatchNumber: '1',
    calledAt: hub.at(-10 * MINUTE),
    crewName: crew.name,
    destinationName: hospital.name,
  };
  const other = { ...row, dispatchNumber: '2', calledAt: hub.at(-300 * MINUTE) };
  expect(await send(oa, [row, other])).toEqual(report({ created: 2 }));
  expect(await send(oa, await exported(oa))).toEqual(report({ unchanged: 2 }));
  expect(
    await list(oa, 'patientNumber destination { id }', `changedSince: "${transportChangeMark}"`),
  ).toEqual([
    { patientNumber: null, destination: { id: hospital.id } },
    { patientNumber: p.number, destination: { id: hospital.id } },
  ]);
});
