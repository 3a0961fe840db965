import type { ActorKind } from '../../../platform/access/actor.ts';
import type { Context } from '../../../platform/services.ts';
import { loadAccount, loadDevice, loadQrCode } from '../loaders.ts';

export async function actorName(
  context: Context,
  kind: ActorKind,
  id: string,
): Promise<string | null> {
  const named = await (kind === 'DEVICE' ? loadDevice(context, id) : loadAccount(context, id));
  return named?.name ?? null;
}

export async function vehicleOf(context: Context, deviceId: string): Promise<string | null> {
  const device = await loadDevice(context, deviceId);
  return (await loadQrCode(context, device?.qrCodeId))?.vehicle ?? null;
}
