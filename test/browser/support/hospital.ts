import sharp from 'sharp';
import { MINUTE } from '../../../platform/clock.ts';
import { IDENTITY } from '../../support/hub.ts';
import { button, sees } from './browser.ts';

/** A region of two hospitals with names as long as real ones. Everything in it is invented. */
export async function twoHospitals(hub, prefecture = '22') {
  const region = await hub.region({ hospitals: 0, prefecture });
  const [own, other] = [
    await hub.hospital(region.area, {
      name: 'はままつ青空総合病院（架空）',
      phone: '053-000-0001',
    }),
    await hub.hospital(region.area, {
      name: '浜名みずうみ医科大学附属病院（架空）',
      phone: '053-000-0002',
    }),
  ];
  await hub.admin.mutate('medicalAreaUpdate', { code: region.area, name: '西部（架空）' });
  await hub.admin.mutate('crewUpdate', { crewId: region.crew.id, name: '中央救急隊（架空）' });
  await hub.admin.mutate('organisationUpdate', {
    organisationId: region.departmentId,
    name: '架空市消防局',
  });
  return { ...region, own, other };
}

export const MARKUP = '<img src=x onerror=alert(1)>';

/** Registers a red patient as a crew does, from its QR code. */
export async function registerOn(phone, hub, crew) {
  await phone.goto(`${hub.url}/#qr=${crew.qrSecret}`);
  await phone.getByRole('textbox', { name: '主訴' }).fill('胸痛、冷汗。30分前から続く');
  await phone.getByRole('radio', { name: '赤 最優先' }).check();
  await phone.getByRole('textbox', { name: '氏名' }).fill(IDENTITY.name);
  await button(phone, '確認へ進む').tap();
  await button(phone, '登録する').tap();
  await sees(phone, '回答待ち');
  return (await crew.query('{ patients(first: 1) { nodes { id number } } }')).patients.nodes[0];
}

/** Fills in the rest: the history, two sets of vitals, a photo and a document. */
export async function complete(hub, crew, patient) {
  const vitals = {
    jcs: 10,
    respiratoryRate: 24,
    pulse: 112,
    systolic: 168,
    diastolic: 96,
    spo2: 91,
    temperature: 36,
  };
  await crew.change('patientUpdate', patient, {
    identity: { nameKana: IDENTITY.nameKana, birthDate: IDENTITY.birthDate },
    sex: 'MALE',
    severity: 'SEVERE',
    circumstances: `庭の手入れ中に発症 ${MARKUP}`,
    medicalHistory: '高血圧、糖尿病、3年前に心筋梗塞',
    medication: '抗血小板薬、降圧薬',
    allergies: 'ヨード造影剤',
    needs: ['CARDIAC'],
    dailyLiving: 'INDEPENDENT',
    companion: '妻',
    address: '架空市中央区一町1-2-3',
    position: { latitude: 34.71, longitude: 137.73 },
    vitals: { ...vitals, measuredAt: hub.at(-6 * MINUTE) },
  });
  await crew.change('vitalsRecord', patient, {
    vitals: { ...vitals, jcs: 100, pulse: 128, systolic: 92, diastolic: 58 },
  });
  for (const [background, query] of [
    ['teal', ''],
    ['ivory', '?document=true'],
  ]) {
    const image = sharp({ create: { width: 800, height: 600, channels: 3, background } });
    await crew.upload(patient, await image.jpeg().toBuffer(), query);
  }
}

/** Reloads the page with timers that the test can move, and notes the pitch of all that it plays. */
export async function listenTo(page) {
  await page.clock.install();
  await page.addInitScript(`
    window.heard = [];
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (at) {
      heard.push(this.frequency.value);
      start.call(this, at);
    };`);
  await page.reload();
  await button(page, '設定').click();
  await page.keyboard.press('Escape');
  await page.getByText('ブラウザーが音を止めています').waitFor({ state: 'detached' });
  const PITCHES = { news: 784, urgent: 1319 };
  const hasPlayed = (kind) => page.evaluate(`heard.includes(${PITCHES[kind]})`);
  return { hasPlayed, forget: () => page.evaluate('heard.length = 0') };
}

export const row = (page, { number }) =>
  page.getByRole('list', { name: '傷病者' }).getByRole('link', { name: number });
export const detail = (page) => page.getByRole('article', { name: '傷病者の詳細' });
export const goTo = (page, name) =>
  page.getByRole('navigation').getByRole('link', { name }).click();

/** Makes the list's next moment of taking no taps last, and gives the means to ask whether it is in one. */
export async function prolongSettling(page) {
  const list = page.getByRole('list', { name: '傷病者' });
  await list.evaluate((element) => {
    element.animate = (...given) => {
      const animation = Element.prototype.animate.apply(element, given);
      animation.pause();
      return animation;
    };
  });
  return () =>
    list
      .getByRole('link')
      .first()
      .evaluate((row) => getComputedStyle(row).pointerEvents === 'none');
}
