import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, dialog, inspect, link, loses, sees, useBrowser } from '../support/browser.ts';
import {
  allSent,
  dispatch,
  field,
  largePhoto,
  patientsOf,
  region,
  register,
  scanner,
  storedOn,
  town,
} from '../support/crew.ts';
import { useLine } from '../support/line.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);
const line = useLine(hub);
const scan = scanner(browser, line);

const refusal = (page, text) => page.getByRole('main').getByRole('alert').filter({ hasText: text });

test('registrations whose incident was closed meanwhile are told apart, and go again or as a new incident', async () => {
  const place = await town(hub);
  const { dispatcher, crew } = place;
  const { incident } = await dispatch(hub, place);
  const page = await scan(crew);
  await sees(page, '架空市一町1-2');
  line.cut();
  await field(page, /^氏名/).fill('架空 花子');
  await register(page);
  await button(page, '同じ事案の傷病者を追加').click();
  await field(page, '主訴').fill('頸部痛');
  await register(page);
  await link(page, /^傷病者/).click();
  await sees(link(page, /架空 花子/), '搬送先未定');
  const unsent = region(page, '未送信').getByRole('listitem');
  await button(unsent.filter({ hasText: '架空 花子' }), '消す').click();
  await sees(dialog(page), '架空 花子');
  await button(dialog(page), 'やめる').click();

  await dispatcher.mutate('incidentClose', { incidentId: incident.id });
  line.isUp = true;
  await sees(unsent.filter({ hasText: '架空 花子' }), '受付不可');
  await sees(unsent.filter({ hasText: '頸部痛' }), '受付不可');
  await link(unsent.filter({ hasText: '頸部痛' }), '開く').click();
  await sees(page, '事案が終了したか');
  await inspect(page, 'crew-incident-ended');
  await button(page, 'この内容のまま、新しい事案として送る').click();
  await sees(region(page, '傷病者'), /^PA-/);

  const desk = await browser.open(dispatcher, `/incidents/${incident.id}`);
  await desk.getByLabel('架空中央救急隊（この事案は活動終了）').click();
  await desk.getByLabel('架空中央救急隊').check();
  await loses(desk, '隊を加えると再開します');
  await link(page, '開いて直す').click();
  await button(page, 'もう一度送る').click();
  await allSent(page);
  const [named, other] = await patientsOf(place, 'identity { name } address incident { id }');
  expect(named).toMatchObject({ identity: { name: '架空 花子' }, incident });
  expect(other.address).toBe('架空市一町1-2');
  expect(other.incident).not.toEqual(incident);
});

test('a call, a correction and a photo that the hub refused arrive once it can take them', async () => {
  const place = await town(hub);
  const patient = await place.crew.register();
  const page = await scan(place.crew);
  // The phone never gets to keep the patient, and so loses sight of them when they are cancelled.
  await page.evaluate(() => {
    const { fetch } = window;
    window.fetch = (url, options) =>
      /patientKeep/.test(options?.body) ? Promise.reject(new TypeError()) : fetch(url, options);
  });
  await page.goto(`${line.url}/#/patients/${patient.id}`);
  await sees(page, patient.number);
  await until(async () => (await storedOn(page)).text.includes('053-000-0002'));
  line.cut();
  await button(page, '電話を記録').click();
  await button(dialog(page), '選ぶ').first().click();
  await button(dialog(page), '応答なし').click();
  await button(page, '写真を追加').click();
  await dialog(page)
    .locator('input[type=file]')
    .last()
    .setInputFiles(await largePhoto());
  await button(page, '病院に送る').click();
  await link(page, '追加・修正').click();
  await field(page, '主訴').fill('背部痛');
  await button(page, '保存する').click();
  await sees(region(page, '傷病者'), '背部痛');

  await place.crew.mutate('patientCancel', {
    patientId: patient.id,
    reason: 'REGISTERED_IN_ERROR',
  });
  line.isUp = true;
  for (const what of ['電話の記録は', '写真は', '追加・修正は'])
    await refusal(page, what).waitFor();
  await place.crew.mutate('patientReopen', { patientId: patient.id });
  await button(refusal(page, '写真は'), 'もう一度送る').click();
  await button(refusal(page, '電話の記録は'), '直す').click();
  await button(dialog(page), '保存する').click();
  await link(refusal(page, '追加・修正は'), '直す').click();
  expect(await field(page, '主訴').inputValue()).toBe('背部痛');
  await button(page, '保存する').click();
  await allSent(page);
  expect(
    await patientsOf(place, 'complaint enquiries { result } attachments { id }'),
  ).toMatchObject([
    { complaint: '背部痛', enquiries: [{ result: 'NO_ANSWER' }], attachments: [{}] },
  ]);
});

test('a move to an incident that has ended meanwhile is refused, and another can be chosen', async () => {
  const place = await town(hub);
  const patient = await place.crew.register();
  const incidentOf = async () => (await place.crew.patient(patient, 'incident { id }')).incident;
  const first = await incidentOf();
  const { incident } = await dispatch(hub, place);
  const page = await scan(place.crew);
  await page.goto(`${line.url}/#/patients/${patient.id}`);
  await button(page, '事案を変更する').click();
  await button(page, /架空市一町1-2 に移す/).waitFor();
  line.cut();
  await button(page, /架空市一町1-2 に移す/).click();
  await place.dispatcher.mutate('incidentClose', { incidentId: incident.id });
  line.isUp = true;
  await sees(refusal(page, '事案の変更は'), '事案が終了したか');
  expect(await incidentOf()).toEqual(first);

  const next = await dispatch(hub, place, { number: 'R9-2', address: '架空市二町3-4' });
  await button(refusal(page, '事案の変更は'), '事案を変更する').click();
  await button(page, /架空市二町3-4 に移す/).click();
  await until(async () => (await incidentOf()).id === next.incident.id);
  await allSent(page);
});
