import { IDENTITY, useHub } from '../support/hub.ts';
import { act, heliRegion, progress } from './support.ts';

const hub = useHub();

test('between two licensed pads the sending doctor requests, once the others have agreed', async () => {
  const {
    plan,
    link,
    desk,
    doctor,
    hospitals: [base, sender],
  } = await heliRegion(hub);
  await link('chizu', sender.id);
  const mission = await act(
    sender,
    'missionTransferArrange',
    {},
    { plan, hospitalId: base.id },
    'id padToPad agreementsDue',
  );
  expect(mission).toMatchObject({ padToPad: true, agreementsDue: ['RECEIVING_DOCTOR', 'BASE'] });
  const missionId = mission.id;
  expect(await sender.refusals('missionTransferRequest', { missionId })).toEqual([
    'AGREEMENTS_MISSING missionId',
  ]);
  expect(await sender.refusals('missionAgreementRecord', { missionId, agreement: 'BASE' })).toEqual(
    ['AGREEMENT_NOT_YOURS agreement'],
  );
  await act(base, 'missionAgreementRecord', mission, { agreement: 'RECEIVING_DOCTOR' });
  await act(doctor, 'missionAgreementRecord', mission, { agreement: 'BASE' });
  await act(sender, 'missionTransferRequest', mission);
  await act(desk, 'missionAccept', mission);
  await progress(sender, mission, 'CONFIRM_SAFETY');
  expect(
    await progress(desk, mission, 'TAKE_OFF LAND CONTACT DEPART ARRIVE HAND_OVER RETURN'),
  ).toMatchObject({ status: 'COMPLETED' });
});

test("any other transfer is the fire department's request, and its sender sees the patient but cannot answer or confirm", async () => {
  const {
    plan,
    desk,
    dispatcher,
    departmentId,
    crew,
    hospitals: [base, sender],
  } = await heliRegion(hub);
  const wanted = { plan, hospitalId: base.id };
  expect(await sender.refusals('missionTransferArrange', wanted)).toEqual([
    'DEPARTMENT_NEEDED departmentId',
  ]);
  const mission = await act(
    sender,
    'missionTransferArrange',
    {},
    { ...wanted, departmentId },
    'id agreementsDue',
  );
  expect(mission.agreementsDue).toEqual(['RECEIVING_DOCTOR', 'BASE', 'SENDING_DEPARTMENT']);
  for (const agreement of mission.agreementsDue)
    await act(desk, 'missionAgreementRecord', mission, { agreement });
  expect(await sender.refusals('missionTransferRequest', { missionId: mission.id })).toEqual([
    'NOT_YOUR_STEP missionId',
  ]);
  await act(dispatcher, 'missionTransferRequest', mission);

  const patient = await crew.register({ identity: IDENTITY });
  await act(dispatcher, 'missionPatientAdd', mission, { patientId: patient.id });
  expect(await sender.patient(patient, 'destination { id } identity { name }')).toEqual({
    destination: { id: base.id },
    identity: null,
  });
  expect(await sender.refusals('patientConfirm', { patientId: patient.id })).toEqual([
    'NOT_FOUND patientId',
  ]);
  expect(
    await sender.refusals('acceptanceAnswer', { patientId: patient.id, decision: 'ACCEPT' }),
  ).toEqual(['NOT_FOUND patientId']);
  await base.answer(patient, 'ACCEPT');
  await base.confirm(patient);
  expect(await sender.refusals('patientConfirmationWithdraw', { patientId: patient.id })).toEqual([
    'NOT_FOUND patientId',
  ]);
});
