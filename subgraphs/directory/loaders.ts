import type { EntitySchema } from 'typeorm';
import { rowsBy } from '../../platform/database/together.ts';
import { loadShared } from '../../platform/graph/batch.ts';
import { isId } from '../../platform/input.ts';
import type { Context } from '../../platform/services.ts';
import { Accounts, Crews, Devices, Organisations, PhoneNumbers, QrCodes } from './tables.ts';

function byId<Row extends { id: string }>(
  table: EntitySchema<Row>,
): (context: Context, id: unknown) => Promise<Row | null> {
  return loadShared<Row>(({ id }) => id, isId, rowsBy(table, 'id'));
}

export const loadOrganisation = byId(Organisations);
export const loadCrew = byId(Crews);
export const loadQrCode = byId(QrCodes);
export const loadDevice = byId(Devices);
export const loadAccount = byId(Accounts);
export const loadPhoneNumber = byId(PhoneNumbers);
