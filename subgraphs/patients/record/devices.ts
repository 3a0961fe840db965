import type { Actor } from '../../../platform/access/actor.ts';
import type { Patient } from './tables.ts';

/** Adds a crew's device to those that still see the patient once closed. */
export function withDevice(
  { deviceId, spareDeviceIds }: Patient,
  { role, id }: Actor,
): Partial<Patient> {
  const isNew = role === 'CREW' && id !== deviceId && !spareDeviceIds.includes(id);
  return isNew ? { spareDeviceIds: [...spareDeviceIds, id] } : {};
}
