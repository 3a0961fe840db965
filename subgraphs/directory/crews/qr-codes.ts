import { randomUUID } from 'node:crypto';
import { In, IsNull, type FindOptionsWhere } from 'typeorm';
import { z } from 'zod';
import { hashOf, newSecret } from '../../../platform/access/secrets.ts';
import { endSessions } from '../../../platform/access/sessions.ts';
import { given, insertRow, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { id, idFilter, parseInput, text } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { missing } from '../messages.ts';
import type { DevicePayload, QrCodeIssuePayload, QrCodePayload } from '../models.ts';
import { qrPicture } from '../qr-picture.ts';
import type * as Schema from '../schema.generated.ts';
import { Crews, Devices, QrCodes, type Device, type QrCode } from './tables.ts';

const vehicle = text(50);

/** The secret is in the fragment, which a browser sends to no server and no proxy's log. */
export function qrCodeUrl(context: Context, secret: string): string {
  return `${context.publicUrl()}/#qr=${secret}`;
}

export function qrCodePicture(context: Context, secret: string): string {
  // A sheet taped up in an ambulance gets scuffed.
  return qrPicture(qrCodeUrl(context, secret), 'paper');
}

export function listQrCodes(
  { db }: Context,
  args: Schema.QueryQrCodesArgs,
): Promise<Connection<QrCode>> {
  const where = given<QrCode>({ crewId: idFilter(args.crewId) });
  return page(db.createQueryBuilder(QrCodes, 'code').where(where), args, 'newest first');
}

export function listDevices(
  { db }: Context,
  args: Schema.QueryDevicesArgs,
): Promise<Connection<Device>> {
  const where = given<Device>({ qrCodeId: idFilter(args.qrCodeId) });
  return page(db.createQueryBuilder(Devices, 'device').where(where), args, 'newest first');
}

export function issueQrCode(
  context: WriteContext,
  input: Schema.QrCodeIssueInput,
): Promise<QrCodeIssuePayload> {
  const fields = parseInput(z.object({ crewId: id, vehicle }), input);
  return context.write(async ({ db, now }) => {
    await lockRow(db, Crews, { id: fields.crewId, archivedAt: IsNull() }, missing.crew, 'crewId');
    const secret = newSecret('khq');
    const code = { id: randomUUID(), vehicle: null, ...fields, secretHash: hashOf(secret) };
    await insertRow(db, QrCodes, { ...code, issuedAt: now, revokedAt: null });
    return { qrCodeId: code.id, secret };
  });
}

export function updateQrCode(
  context: WriteContext,
  input: Schema.QrCodeUpdateInput,
): Promise<QrCodePayload> {
  const { qrCodeId, ...changes } = parseInput(z.object({ qrCodeId: id, vehicle }), input);
  return context.write(async ({ db }) => {
    await lockRow(db, QrCodes, { id: qrCodeId }, missing.qrCode, 'qrCodeId');
    await updateRows(db, QrCodes, { id: qrCodeId }, changes);
    return { qrCodeId };
  });
}

async function revokeDevices(
  { db, now }: Transaction,
  which: FindOptionsWhere<Device>,
): Promise<void> {
  await updateRows(db, Devices, { ...which, revokedAt: IsNull() }, { revokedAt: now });
  await endSessions(
    db,
    (await db.findBy(Devices, which)).map((device) => device.id),
  );
}

export async function revokeQrCodes(
  tx: Transaction,
  which: FindOptionsWhere<QrCode>,
): Promise<void> {
  await updateRows(tx.db, QrCodes, { ...which, revokedAt: IsNull() }, { revokedAt: tx.now });
  const codes = await tx.db.findBy(QrCodes, which);
  await revokeDevices(tx, { qrCodeId: In(codes.map((code) => code.id)) });
}

export function revokeQrCode(
  context: WriteContext,
  input: Schema.QrCodeRevokeInput,
): Promise<QrCodePayload> {
  const { qrCodeId } = parseInput(z.object({ qrCodeId: id }), input);
  return context.write(async (tx) => {
    await lockRow(tx.db, QrCodes, { id: qrCodeId }, missing.qrCode, 'qrCodeId');
    await revokeQrCodes(tx, { id: qrCodeId });
    return { qrCodeId };
  });
}

export function revokeDevice(
  context: WriteContext,
  input: Schema.DeviceRevokeInput,
): Promise<DevicePayload> {
  const { deviceId } = parseInput(z.object({ deviceId: id }), input);
  return context.write(async (tx) => {
    await lockRow(tx.db, Devices, { id: deviceId }, missing.device, 'deviceId');
    await revokeDevices(tx, { id: deviceId });
    return { deviceId };
  });
}
