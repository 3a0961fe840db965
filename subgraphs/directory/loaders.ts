import type { EntitySchema } from 'typeorm';
import { rowsBy } from '../../platform/database/together.ts';
import { loadOne } from '../../platform/graph/batch.ts';
import { isId } from '../../platform/input.ts';
import type { Context } from '../../platform/services.ts';
import { Accounts } from './accounts/tables.ts';
import { Crews, Devices, QrCodes } from './crews/tables.ts';
import { Organisations } from './organisations/tables.ts';
import { PhoneNumbers } from './phone-numbers/tables.ts';

function byId<Row extends { id: string }>(
  table: EntitySchema<Row>,
): (context: Context, id: unknown) => Promise<Row | null> {
  const read = rowsBy(table, 'id');
  return loadOne<Row>(
    ({ id }) => id,
    isId,
    ({ db }, ids) => read(db, ids),
  );
}

export const loadOrganisation = byId(Organisations);
export const loadCrew = byId(Crews);
export const loadQrCode = byId(QrCodes);
export const loadDevice = byId(Devices);
export const loadAccount = byId(Accounts);
export const loadPhoneNumber = byId(PhoneNumbers);
