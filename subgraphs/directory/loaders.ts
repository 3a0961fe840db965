import { In, type EntitySchema, type FindOptionsWhere } from 'typeorm';
import { loadShared } from '../../platform/graph/batch.ts';
import { isId } from '../../platform/input.ts';
import type { Context } from '../../platform/services.ts';
import { Accounts, Crews, Devices, Organisations, PhoneNumbers, QrCodes } from './tables.ts';

function byId<Row extends { id: string }>(
  table: EntitySchema<Row>,
): (context: Context, id: unknown) => Promise<Row | null> {
  return loadShared<Row>(
    ({ id }) => id,
    isId,
    (db, ids) => db.findBy(table, { id: In(ids) } as FindOptionsWhere<Row>),
  );
}

export const loadOrganisation = byId(Organisations);
export const loadCrew = byId(Crews);
export const loadQrCode = byId(QrCodes);
export const loadDevice = byId(Devices);
export const loadAccount = byId(Accounts);
export const loadPhoneNumber = byId(PhoneNumbers);
