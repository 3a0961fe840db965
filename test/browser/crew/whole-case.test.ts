import { HOUR, MINUTE } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, dialog, inspect, link, sees, useBrowser } from '../support/browser.ts';
import {
  addPulse,
  allSent,
  candidate,
  choose,
  dial,
  field,
  keptForOffline,
  largePhoto,
  patientsOf,
  region,
  register,
  reloadWith,
  scanner,
  storedOn,
  town,
  unfold,
} from '../support/crew.ts';
import { useLine } from '../support/line.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);
const line = useLine(hub);
const scan = scanner(browser, line);

/** A phone that has had signal once. */
async function prepared(place) {
  const page = await scan(place.crew);
  await keptForOffline(page);
  await until(async () => (await storedOn(page)).text.includes('053-000-0002'));
  return page;
}

async function tapTimes(page, ...names) {
  for (const name of names) await button(page, new RegExp(`^${name} --`)).click();
}

const noticesOf = async (hospital) =>
  (await hospital.query('{ notices { nodes { kind } } }')).notices.nodes;

test('a whole case without signal reaches its destination and the records, and alerts nobody else', async () => {
  const place = await town(hub);
  const [refusing, taking, other] = place.hospitals;
  const page = await prepared(place);
  line.cut();
  await tapTimes(page, '現着');
  await button(page, '胸痛').click();
  await choose(page, '赤 最優先');
  await unfold(page, 'バイタル');
  await field(page, '脈拍').fill('12');
  await register(page);
  await sees(page, '病院に届いていません');

  await button(region(page, 'バイタル'), '直す').click();
  await field(dialog(page), '脈拍').fill('120');
  await button(page, '記録する').click();
  await addPulse(page, '9');
  await button(region(page, 'バイタル'), '直す').first().click();
  await field(dialog(page), '脈拍').fill('96');
  await button(page, '記録する').click();
  await button(page, '写真を追加').click();
  await page.getByLabel('写真を撮る').setInputFiles(await largePhoto());
  await button(page, '病院に送る').click();
  await link(page, '追加・修正').click();
  await field(page, '氏名').fill('架空 太郎');
  await button(page, '保存する').click();

  expect(await dial(candidate(page, refusing))).toBe('tel:0530000000');
  await button(page, 'ベッド満床').click();
  await button(page, '電話を記録').click();
  await page.getByRole('searchbox').fill('架空診療所');
  await button(page, /^一覧にない/).click();
  await button(page, '専門外').click();
  await sees(page, '受入可 0・不可 2');
  await sees(candidate(page, refusing), '電話: 受入不可');
  await inspect(page, 'crew-offline-search');
  await button(region(page, '電話の記録'), '直す').last().click();
  await dialog(page).getByLabel('かけた時刻').fill('09:58');
  await button(page, '保存する').click();
  await dial(candidate(page, taking));
  await button(page, '受入可・ここへ搬送する').click();
  await tapTimes(page, '接触', '現発', '病着', '引継');

  await reloadWith(page, '"handedOverAt":"');
  await sees(region(page, '傷病者'), '架空 太郎');
  await sees(page, '活動終了');
  await sees(region(page, 'バイタル'), /^96$/);
  await sees(region(page, '電話の記録'), '09:58 受入不可');
  await region(page, '写真・動画').getByRole('img', { name: '写真' }).waitFor();
  await inspect(page, 'crew-offline-finished');
  await link(page, /^傷病者/).click();
  await sees(link(page, '未送信の登録'), taking.name);
  await inspect(page, 'crew-offline-list');
  await link(page, '未送信の登録').click();

  await hub.pass(3 * HOUR);
  line.isUp = true;
  await sees(page, /PA-\d+/);
  await allSent(page);
  const [patient, ...more] = await patientsOf(
    place,
    `identity { name } complaint destination { id } closedAt vitals { pulse } attachments { kind }
     enquiries { hospital { id } unlistedHospital result } timeline { sceneArrivedAt destinationDecidedAt handedOverAt }`,
  );
  expect(more).toEqual([]);
  const onTheDay = expect.stringContaining('T10:0');
  expect(patient).toMatchObject({
    identity: { name: '架空 太郎' },
    complaint: '胸痛',
    destination: { id: taking.id },
    closedAt: expect.any(String),
    vitals: [{ pulse: 120 }, { pulse: 96 }],
    attachments: [{ kind: 'IMAGE' }],
    enquiries: [
      { unlistedHospital: '架空診療所', result: 'DECLINED' },
      { hospital: { id: refusing.id }, result: 'DECLINED' },
      { hospital: { id: taking.id }, result: 'ACCEPTED' },
    ],
    timeline: { sceneArrivedAt: onTheDay, destinationDecidedAt: onTheDay, handedOverAt: onTheDay },
  });
  expect(await taking.patient(patient)).not.toBeNull();
  expect((await storedOn(page)).text).not.toMatch(/太郎|胸痛/);

  // The next patient's notice shows that the notices of this one have all been made.
  await place.crew.register({ triage: 'RED' });
  for (const hospital of [refusing, other]) {
    await until(async () => (await noticesOf(hospital)).length > 0);
    expect(await noticesOf(hospital)).toHaveLength(1);
    expect(await hospital.patient(patient)).toBeNull();
  }
});

test('a registration whose answer was lost, and which then went on without signal, is one patient with all of it', async () => {
  const place = await town(hub);
  const page = await prepared(place);
  line.losesAnswerTo = /patientRegister/;
  await button(page, '腹痛').click();
  await register(page);
  await sees(page, '病院に届いていません');
  await link(page, '追加・修正').click();
  await choose(page, '女性');
  await button(page, '保存する').click();
  await button(candidate(page, place.hospitals[2]), 'ここへ搬送').click();
  await button(page, '搬送先にする').click();
  await tapTimes(page, '現着', '病着');
  await button(page, '同じ事案の傷病者を追加').click();
  await button(page, /^現着 \d/).waitFor();
  await register(page);
  await button(page, /^搬送を取り消す/).click();
  await choose(page, '辞退・拒否');
  await button(page, '取り消す').click();
  await reloadWith(page, 'REFUSED');
  line.isUp = true;
  await allSent(page);

  const [second, first, ...more] = await patientsOf(
    place,
    'sex complaint cancelReason destination { id } incident { id } timeline { sceneArrivedAt arrivedAt }',
  );
  expect([line.lostAnswers, more]).toEqual([1, []]);
  expect(first).toMatchObject({
    complaint: '腹痛',
    sex: 'FEMALE',
    destination: { id: place.hospitals[2].id },
    timeline: { arrivedAt: expect.any(String) },
  });
  expect(second).toMatchObject({
    cancelReason: 'REFUSED',
    incident: first.incident,
    timeline: { sceneArrivedAt: first.timeline.sceneArrivedAt },
  });
});

test('a spare phone finishes a case across a loss of signal, and keeps the patient afterwards', async () => {
  const place = await town(hub);
  const [confirming, chosen] = place.hospitals;
  const patient = await place.crew.register({ identity: { name: '架空 花子' }, complaint: '頭痛' });
  await hub.pass(10 * MINUTE);
  const spare = await prepared(place);
  await link(spare, /^傷病者/).click();
  const kept = spare.waitForResponse((answer) =>
    answer.request().postData()?.includes('patientKeep'),
  );
  await link(spare, '架空 花子').click();
  await kept;
  line.cut();
  await addPulse(spare, '72');
  await reloadWith(spare, '"pulse":72');
  await sees(region(spare, 'バイタル'), /^72$/);
  await sees(region(spare, 'バイタル'), '未送信');
  await place.crew.change('patientTimesRecord', patient, { handedOverAt: hub.at(0) });
  line.isUp = true;
  await allSent(spare);
  const stored = (selection) => place.dispatcher.patient(patient, selection);
  expect(await stored('vitals { pulse }')).toEqual({ vitals: [{ pulse: 72 }] });

  await sees(spare, '引継済み（搬送先の記録なし）');
  await inspect(spare, 'crew-unplaced');
  await button(spare, '引継を取り消して、照会に戻す').click();
  await sees(spare, '搬送先調整中');
  await allSent(spare);
  expect(await stored('closedAt')).toEqual({ closedAt: null });

  // One hospital confirms while the crew, without signal, drives to another.
  line.cut();
  await button(candidate(spare, chosen), 'ここへ搬送').click();
  await button(spare, '搬送先にする').click();
  await tapTimes(spare, '病着', '引継');
  await confirming.confirm(patient);
  line.isUp = true;
  await button(dialog(spare), '確認しました').click();
  await sees(spare, 'の記録は受け付けられませんでした');
  expect(await stored('timeline { arrivedAt }')).toEqual({ timeline: { arrivedAt: null } });
  await inspect(spare, 'crew-refused-destination');
  await button(spare.getByRole('alert'), '直す').click();
  await button(spare, 'この病院にする').click();
  await allSent(spare);

  await button(spare, /^搬送先決定/).click();
  await dialog(spare).getByLabel(/^時刻/).fill('09:59');
  await button(spare, 'この時刻にする').click();
  await link(spare, '追加・修正').click();
  await field(spare, '主訴').fill('激しい頭痛');
  await button(spare, '保存する').click();
  await allSent(spare);
  expect(
    await stored(
      'complaint destination { id } timeline { destinationDecidedAt arrivedAt handedOverAt }',
    ),
  ).toEqual({
    complaint: '激しい頭痛',
    destination: { id: chosen.id },
    timeline: {
      destinationDecidedAt: expect.stringContaining('T09:59'),
      arrivedAt: expect.any(String),
      handedOverAt: expect.any(String),
    },
  });
  const [slip] = await Promise.all([
    spare.context().waitForEvent('page'),
    link(spare, '救急搬送票').click(),
  ]);
  await sees(slip, '激しい頭痛');
  await button(spare, '搬送先を探し直す').click();
  await sees(dialog(spare), /消えます: 病着 .*引継 .*傷病名と転帰/);
  await inspect(spare, 'crew-search-again');
});
