import { rm } from 'node:fs/promises';
import path from 'node:path';
import type { Flags } from '../../platform/settings.ts';
import { writePrivately } from '../data-directory.ts';
import { refreshDemoCapacity } from '../demo/capacity.ts';
import { demoCast, tokensFor } from '../demo/cast.ts';
import { demoEntrance } from '../demo/entrance.ts';
import { prepareDemoGuidance } from '../demo/guidance.ts';
import { simulation, STEP_EVERY } from '../demo/simulation/index.ts';
import { welcome } from '../demo/welcome.ts';
import { runHub, settingsFrom } from '../lifecycle.ts';

export function demo({ simulate, ...flags }: Flags & { simulate?: boolean }): Promise<void> {
  const given = settingsFrom(flags);
  const outboundAllowList = [
    ...given.outboundAllowList,
    'http://127.0.0.1:*',
    'http://localhost:*',
  ];
  // Its phone numbers and addresses are invented, so it must never write to them.
  const settings = {
    ...given,
    host: '127.0.0.1',
    outboundAllowList,
    twilioAccountSid: undefined,
    smtpUrl: undefined,
  };
  if (settings.databaseUrl)
    console.error('kyukyu-hub: the demo keeps its own database, and ignores DATABASE_URL.');
  return runHub(settings, 'demo', async (hub, { directory }) => {
    const file = path.join(directory, 'demo.json');
    await rm(file, { force: true });
    const cast = await demoCast(hub.services, directory);
    await refreshDemoCapacity(hub.services, cast);
    await prepareDemoGuidance(hub.services, cast);
    const tokens = await tokensFor(hub.services, cast);
    const url = await hub.listen(demoEntrance(cast));
    await writePrivately(file, `${JSON.stringify({ url, tokens }, null, 2)}\n`, 'replace');
    console.log(welcome(url, file, tokens));
    if (simulate) hub.keepDoing(STEP_EVERY, await simulation(hub.services, cast));
  });
}
