// Adding, correcting, closing and checking landing points.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { lockRow, updateRows } from '../../../platform/database/rows.ts';
import { requireHospitals } from '../../../platform/graph/lookups.ts';
import { flag, id, instant, parseInput, requiredText, text } from '../../../platform/input.ts';
import {
  coordinatesOf,
  leadingPrefecture,
  position,
  writtenPhoneNumber,
} from '../../../platform/japan.ts';
import { messages as general } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { listAircraft } from '../fleet/aircraft.ts';
import { municipalityCode } from '../fleet/coverage.ts';
import { messages, missing } from '../messages.ts';
import type { HeliPadCheckPayload, LandingPointPayload } from '../models.ts';
import { departmentAt, linkedTo } from '../plans/links.ts';
import { plansOn } from '../plans/plans.ts';
import { requireDepartments, requireHospital } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { announceClosure } from '../telling/closures.ts';
import { loadLandingPoint } from './landing-points.ts';
import { LandingPoints, PadChecks, type LandingPoint } from './tables.ts';

export const details = z.object({
  name: requiredText(200),
  nameKana: text(200),
  address: text(200),
  municipalityCode: municipalityCode.nullish(),
  position: position.optional(),
  size: text(100),
  category: text(100),
  note: text(1000),
  needsWatering: z.boolean().nullish(),
  managerName: text(200),
  managerPhone: writtenPhoneNumber.nullish(),
  rooftop: flag,
  expressway: flag,
  licensed: flag,
});
const owners = details.extend({ departmentId: id.nullish(), hospitalId: id.nullish() });

export const PLAIN = { rooftop: false, expressway: false, licensed: false };

export function columnsOf({
  position: place,
  ...fields
}: Partial<z.output<typeof owners>>): Partial<LandingPoint> {
  const prefectureCode =
    fields.municipalityCode?.slice(0, 2) ?? leadingPrefecture(fields.address ?? '')?.code;
  return { ...fields, ...coordinatesOf(place), ...(prefectureCode && { prefectureCode }) };
}

type Site = Pick<LandingPoint, 'prefectureCode'> & Partial<LandingPoint>;

/** A pad is kept by its hospital, the departments and office of its prefecture, and the desks that fly there. */
async function requireKeeper(context: Context, site: Site | null, field: string): Promise<void> {
  const { role, organisationId, prefectureCode } = context.actor;
  const isOwn = site && [site.hospitalId, site.departmentId].includes(organisationId);
  if (site && (role === 'ADMIN' || isOwn)) return;
  if (
    site &&
    role === 'HELI_DESK' &&
    (await listAircraft(context)).some((each) => each.operatorId === organisationId)
  )
    return;
  if (site && role !== 'HOSPITAL' && site.prefectureCode === prefectureCode) {
    if (role === 'PREFECTURE') return;
    const listed = await Promise.all(
      (await plansOn(context)).map((plan) =>
        linkedTo(context, plan.key, departmentAt(plan, site.municipalityCode ?? null)?.id),
      ),
    );
    const keepers = [site.departmentId, ...listed].filter(Boolean);
    if (keepers.length === 0 || keepers.includes(organisationId)) return;
  }
  throw refusal(site ? messages.NOT_KEEPER() : missing.landingPoint, field);
}

async function requireOwners(
  context: Context,
  { departmentId, hospitalId }: Partial<LandingPoint>,
): Promise<void> {
  await requireDepartments(context, departmentId, 'departmentId');
  await requireHospitals(context, hospitalId, 'hospitalId');
}

export async function saveLandingPoint(
  context: WriteContext,
  input: Schema.LandingPointSaveInput,
): Promise<LandingPointPayload> {
  const { landingPointId: known, ...fields } = parseInput(
    owners.partial().extend({ landingPointId: id.nullish() }),
    input,
  );
  if (!known && !fields.name) throw refusal(general.REQUIRED(), 'name');
  const columns = columnsOf(fields);
  await requireOwners(context, columns);
  if (columns.hospitalId)
    columns.prefectureCode ??= (
      await requireHospital(context, columns.hospitalId, 'hospitalId')
    ).prefectureCode;
  if (known) return change(context, known, columns);
  return context.write(async ({ db }) => {
    const landingPointId = randomUUID();
    await db.insert(LandingPoints, { ...PLAIN, ...columns, id: landingPointId });
    return { landingPointId };
  });
}

async function change(
  context: WriteContext,
  landingPointId: string,
  columns: Partial<LandingPoint>,
): Promise<LandingPointPayload> {
  await requireKeeper(context, await loadLandingPoint(context, landingPointId), 'landingPointId');
  return context.write(async (tx) => {
    const point = await lockRow(
      tx.db,
      LandingPoints,
      { id: landingPointId },
      missing.landingPoint,
      'landingPointId',
    );
    await updateRows(tx.db, LandingPoints, { id: landingPointId }, columns);
    if ('closedFrom' in columns) await announceClosure(tx, { ...point, ...columns });
    return { landingPointId };
  });
}

export function closeLandingPoint(
  context: WriteContext,
  input: Schema.LandingPointCloseInput,
): Promise<LandingPointPayload> {
  const rules = z.object({
    landingPointId: id,
    from: instant.nullish(),
    until: instant.nullish(),
    reason: text(200),
  });
  const { landingPointId, from, until = null, reason = null } = parseInput(rules, input);
  const now = context.clock.now();
  const closedFrom = from ?? now;
  if (until && (until <= closedFrom || until <= now))
    throw refusal(
      general.INVALID_VALUE(
        '閉鎖の開始と現在より後の日時',
        'a time after now and after the closure begins',
      ),
      'until',
    );
  return change(context, landingPointId, { closedFrom, closedUntil: until, closureReason: reason });
}

export function reopenLandingPoint(
  context: WriteContext,
  input: Schema.LandingPointReopenInput,
): Promise<LandingPointPayload> {
  const { landingPointId } = parseInput(z.object({ landingPointId: id }), input);
  return change(context, landingPointId, {
    closedFrom: null,
    closedUntil: null,
    closureReason: null,
  });
}

export async function checkPad(
  context: WriteContext,
  input: Schema.HeliPadCheckInput,
): Promise<HeliPadCheckPayload> {
  const { landingPointId, hospitalId } = parseInput(
    z.object({ landingPointId: id.nullish(), hospitalId: id.nullish() }),
    input,
  );
  if (!landingPointId === !hospitalId) throw refusal(messages.ONE_PAD_NEEDED(), 'landingPointId');
  const site: Site | null = hospitalId
    ? {
        hospitalId,
        prefectureCode: (await requireHospital(context, hospitalId, 'hospitalId')).prefectureCode,
      }
    : await loadLandingPoint(context, landingPointId);
  await requireKeeper(context, site, hospitalId ? 'hospitalId' : 'landingPointId');
  const padId = (site?.hospitalId ?? landingPointId) as string;
  return context.write(async ({ db, now }) => {
    await db.upsert(PadChecks, { padId, checkedAt: now }, ['padId']);
    return { padId };
  });
}
