import type { Flags } from '../../platform/settings.ts';
import { runHub, settingsFrom } from '../lifecycle.ts';

export function serve(flags: Flags): Promise<void> {
  return runHub(settingsFrom(flags), 'real', async (hub) => {
    console.log(`kyukyu-hub is ready at ${await hub.listen()}`);
  });
}
