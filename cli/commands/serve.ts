import type { Flags } from '../../platform/settings.ts';
import type { Hub } from '../hub.ts';
import { runHub, settingsFrom } from '../lifecycle.ts';

export async function serve(flags: Flags): Promise<void> {
  const settings = settingsFrom(flags);
  const shape = settings.only && (await import('../shape.ts')).shapeOf(settings, settings.only);
  const open = async (hub: Hub): Promise<void> =>
    console.log(`kyukyu-hub is ready at ${await hub.listen()}`);
  return runHub(settings, 'real', open, shape);
}
