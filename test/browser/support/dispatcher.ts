// A control room with a helicopter to call on. Every name here is invented.
import { heliRegion } from '../../heli/support.ts';
import { sees } from './browser.ts';

export async function dispatchRoom(hub) {
  const region = await heliRegion(hub);
  const { departmentId, dispatcher, crew, hospitals } = region;
  const office = await hub.user('FIRE_DEPARTMENT', departmentId);
  const colleague = await hub.user('DISPATCHER', departmentId);
  const enrol = ({ accountId }, name) =>
    office.mutate('guidanceInstructorSet', { accountId, name, qualification: 'PARAMEDIC' });
  await enrol(dispatcher, '架空 一郎');
  await enrol(colleague, '架空 花子');
  await office.mutate('guidanceProtocolAdopt', { protocol: 'akita' });
  await hub.admin.mutate('organisationUpdate', {
    organisationId: departmentId,
    name: '架空西部広域消防局',
  });
  await hub.admin.mutate('crewUpdate', { crewId: crew.id, name: '架空中央救急隊' });
  for (const name of ['架空東救急隊', '架空南第二救急隊'])
    await hub.create('crew', { departmentId, name, areaCodes: [region.area] });
  await hub.admin.mutate('hospitalUpdate', {
    hospitalId: hospitals[0].id,
    name: '架空大学医学部附属病院',
  });
  return { ...region, office, colleague };
}

export const guidance = (page) => page.getByRole('region', { name: '口頭指導', exact: true });

/** Presses a key, and waits for the words that it leads to. */
export async function press(page, key, words) {
  await page.keyboard.press(key);
  await sees(guidance(page), words);
}

export async function tabTo(page, control) {
  await control.waitFor();
  for (let stops = 0; stops < 30; stops++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error('Tab does not reach the control');
}

/** Notes when each beat is set to sound, on the audio clock. */
export async function listenForBeats(page) {
  await page.evaluate(() => {
    const { start } = OscillatorNode.prototype;
    window.beats = [];
    OscillatorNode.prototype.start = function (at) {
      if (this.frequency.value === 880) window.beats.push(at);
      start.call(this, at);
    };
  });
  return () => page.evaluate(() => window.beats);
}
