import sharp from 'sharp';
import { HOUR, MINUTE } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { button, dialog, inspect, link, sees, useBrowser } from '../support/browser.ts';
import {
  allSent,
  field,
  keptForOffline,
  patientsOf,
  region,
  scanner,
  storeOn,
  town,
} from '../support/crew.ts';
import { useLine } from '../support/line.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);
const line = useLine(hub);
const scan = scanner(browser, line);

/** What a phone running 0.1.0 stored. The patient `known` has a number, and the others have none. */
function storeOf({ area, hospitals: [hospital] }, known) {
  const at = hub.at(-5 * MINUTE);
  const areas = [{ code: area, name: '架空西部' }];
  const draft = (key, details, shots = []) => ({
    key,
    touchedAt: at,
    scene: null,
    details: { areas, ...details },
    vitals: {},
    times: {},
    shots,
  });
  const registration = (key, complaint, shots) => ({
    kind: 'registration',
    key,
    patient: key,
    at,
    draft: draft(key, { complaint }, shots),
    input: { complaint, estimatedAge: null, sex: null, areaCodes: [area], askedHospitalIds: [] },
  });
  const write = (key, patient, mutation, input, label, problems?) => ({
    kind: 'write',
    key,
    patient,
    at,
    mutation,
    input,
    label,
    problems,
  });
  const ahead = hub.at(3 * HOUR);
  const future = [{ code: 'IMPOSSIBLE_TIME', message: '時刻が未来です。' }];
  const mistimed = registration('mistimed', '発熱', []);
  mistimed.input.vitals = { pulse: 100, measuredAt: ahead };
  const call = { hospitalId: hospital.id, startedAt: at, endedAt: at, result: 'ACCEPTED' };
  return {
    draft: draft('begun', { complaint: 'めまい' }),
    outbox: [
      registration('arrived', '頭痛'),
      write('arrived-times', 'arrived', 'patientTimesRecord', { handedOverAt: at }, '時刻'),
      registration('unsent', '腹痛', [{ key: 'photo', isClip: false, isDocument: true }]),
      write('unsent-times', 'unsent', 'patientTimesRecord', { contactedAt: at }, '時刻'),
      write('call', known.id, 'enquiryLog', call, `${hospital.name}への電話の記録`),
      write(
        'go',
        known.id,
        'patientDestinationRecord',
        { hospitalId: hospital.id },
        `搬送先（${hospital.name}）の記録`,
      ),
      write(
        'pulse',
        known.id,
        'vitalsRecord',
        { vitals: { pulse: 88, measuredAt: ahead } },
        'バイタル（脈拍 88）',
        future,
      ),
      write('left', known.id, 'patientTimesRecord', { departedAt: ahead }, '現発 13:00', future),
      mistimed,
    ],
    sent: [{ key: 'known', id: known.id, number: known.number, at }],
  };
}

test('what 0.1.0 stored opens without signal and is sent once, and what the hub refused can be mended', async () => {
  const place = await town(hub);
  const known = await place.crew.register();
  const store = storeOf(place, known);
  // This one reached the hub before the update, and its answer was lost.
  await place.crew.mutate('patientRegister', {
    ...store.outbox[0].input,
    idempotencyKey: 'arrived',
  });
  const page = await scan(place.crew);
  await keptForOffline(page);
  const create = { width: 40, height: 30, channels: 3, background: '#c9a27e' };
  const photo = [...(await sharp({ create }).jpeg().toBuffer())];
  await storeOn(page, line.url, place.crew, store, { photo });
  line.cut();
  await page.goto(`${line.url}/#/patients/unsent/unsent`);
  await sees(region(page, '傷病者'), '腹痛');
  await page.getByRole('img', { name: '書類の写真' }).waitFor();
  await link(page, '新規登録').click();
  expect(await field(page, '主訴').inputValue()).toBe('めまい');
  await link(page, '開いて直す').first().click();
  await sees(region(page, '電話の記録'), place.hospitals[0].name);
  await inspect(page, 'crew-refused-entries');

  const refusal = (text) => page.getByRole('main').getByRole('alert').filter({ hasText: text });
  await button(refusal('脈拍 88'), '直す').click();
  await dialog(page).getByLabel('測定時刻').fill('09:57');
  await button(page, '記録する').click();
  await button(refusal('現発'), '直す').click();
  await dialog(page).getByLabel('現発').fill('09:58');
  await button(page, 'この時刻にする').click();
  line.isUp = true;
  await link(page, '開いて直す').click();
  await button(refusal('の登録は'), '直す').click();
  await dialog(page).getByLabel('測定時刻').fill('09:56');
  await button(page, '記録する').click();
  await allSent(page);
  const selection = `complaint destination { id } enquiries { result } vitals { pulse measuredAt }
    attachments { isDocument } timeline { contactedAt departedAt handedOverAt }`;
  expect(await patientsOf(place, selection)).toMatchObject([
    { complaint: '発熱', vitals: [{ pulse: 100, measuredAt: expect.stringContaining('T09:56') }] },
    {
      complaint: '腹痛',
      attachments: [{ isDocument: true }],
      timeline: { contactedAt: expect.stringContaining('T09:55') },
    },
    { complaint: '頭痛', timeline: { handedOverAt: expect.stringContaining('T09:55') } },
    {
      destination: { id: place.hospitals[0].id },
      enquiries: [{ result: 'ACCEPTED' }],
      vitals: [{ pulse: 88, measuredAt: expect.stringContaining('T09:57') }],
      timeline: { departedAt: expect.stringContaining('T09:58') },
    },
  ]);
});
