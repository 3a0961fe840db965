import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import { z } from 'zod';
import { insertRow, lockRow, updateRows, whenTaken } from '../../../platform/database/rows.ts';
import { requireHospitals } from '../../../platform/graph/lookups.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { id, isId, otherwise, parseInput, text } from '../../../platform/input.ts';
import { phoneNumber } from '../../../platform/japan.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { Crews } from '../crews/tables.ts';
import { messages, missing } from '../messages.ts';
import type { PhoneNumberPayload } from '../models.ts';
import { Organisations } from '../organisations/tables.ts';
import type * as Schema from '../schema.generated.ts';
import { PhoneNumbers, type PhoneNumber } from './tables.ts';

const details = z.object({ number: phoneNumber, label: text(100) });
const target = z.object({ phoneNumberId: id });
const owner = id.nullable().default(null);
const creation = details
  .extend({ crewId: owner, hospitalId: owner, organisationId: owner })
  .refine(
    ({ crewId, hospitalId, organisationId }) =>
      [crewId, hospitalId, organisationId].filter(Boolean).length === 1,
    otherwise(messages.ONE_OWNER_NEEDED(), 'crewId'),
  );
const numberTaken = whenTaken('phone_numbers_number', messages.PHONE_NUMBER_TAKEN(), 'number');

export function listPhoneNumbers(
  { db }: Context,
  args: Schema.QueryPhoneNumbersArgs,
): Promise<Connection<PhoneNumber>> {
  const query = db.createQueryBuilder(PhoneNumbers, 'phone');
  const ownerIds = args.ownerIds?.filter(isId);
  if (ownerIds)
    query.where(
      'coalesce(phone.crew_id, phone.hospital_id, phone.organisation_id) = ANY(:ownerIds)',
      { ownerIds },
    );
  return page(query, args, 'oldest first');
}

export async function createPhoneNumber(
  context: WriteContext,
  input: Schema.PhoneNumberCreateInput,
): Promise<PhoneNumberPayload> {
  const phone = { id: randomUUID(), label: null, ...parseInput(creation, input) };
  await requireHospitals(context, phone.hospitalId, 'hospitalId');
  return context.write(async ({ db }) => {
    if (phone.crewId)
      await lockRow(db, Crews, { id: phone.crewId, archivedAt: IsNull() }, missing.crew, 'crewId');
    if (phone.organisationId)
      await lockRow(
        db,
        Organisations,
        { id: phone.organisationId, archivedAt: IsNull() },
        missing.organisation,
        'organisationId',
      );
    await insertRow(db, PhoneNumbers, phone).catch(numberTaken);
    return { phoneNumberId: phone.id };
  });
}

export function updatePhoneNumber(
  context: WriteContext,
  input: Schema.PhoneNumberUpdateInput,
): Promise<PhoneNumberPayload> {
  const { phoneNumberId, ...changes } = parseInput(target.extend(details.partial().shape), input);
  return context.write(async ({ db }) => {
    await lockRow(db, PhoneNumbers, { id: phoneNumberId }, missing.phoneNumber, 'phoneNumberId');
    await updateRows(db, PhoneNumbers, { id: phoneNumberId }, changes).catch(numberTaken);
    return { phoneNumberId };
  });
}

export function deletePhoneNumber(
  context: WriteContext,
  input: Schema.PhoneNumberDeleteInput,
): Promise<PhoneNumberPayload> {
  const { phoneNumberId } = parseInput(target, input);
  return context.write(async ({ db }) => {
    await lockRow(db, PhoneNumbers, { id: phoneNumberId }, missing.phoneNumber, 'phoneNumberId');
    await db.delete(PhoneNumbers, { id: phoneNumberId });
    return { phoneNumberId };
  });
}
