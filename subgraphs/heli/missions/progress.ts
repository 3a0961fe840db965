// The steps between acceptance and return.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { HOUR, MINUTE } from '../../../platform/clock.ts';
import { id, instant, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { requireUsable } from '../landing-points/landing-points.ts';
import { messages } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { destinationOf, rendezvousOf } from './places.ts';
import { isAnonymous, maskedPlace } from './remarks.ts';
import { prepareStep, takeStep } from './steps.ts';
import type { Mission } from './tables.ts';

const LONGEST_LEG = 12 * HOUR;

const EFFECTS: Partial<
  Record<Schema.MissionProgress, (mission: Mission, at: Date) => Partial<Mission>>
> = {
  // Section 9 (2) leaves the landing to the pilot, so it is recorded either way.
  LAND: ({ safetyConfirmedAt, warnings }) =>
    safetyConfirmedAt ? {} : { warnings: [...warnings, 'SAFETY_UNCONFIRMED'] },
  CONFIRM_SAFETY: ({ landedAt, warnings }, at) =>
    landedAt && at <= landedAt
      ? { warnings: warnings.filter((code) => code !== 'SAFETY_UNCONFIRMED') }
      : {},
  DEPART: ({ departedAt }, at) => ({ departedAt: departedAt ?? at }),
  RELEASE: ({ destination }) => ({
    destination: destination && { ...destination, transport: null },
    hospitalEta: null,
  }),
};

export function recordProgress(
  context: WriteContext,
  input: Schema.MissionProgressRecordInput,
): Promise<MissionPayload> {
  return takeStep(
    context,
    input.step,
    input,
    (mission, _, { at }) => EFFECTS[input.step]?.(mission, at) ?? {},
  );
}

export function reportEta(
  context: WriteContext,
  input: Schema.MissionEtaReportInput,
): Promise<MissionPayload> {
  const { eta } = parseInput(z.object({ eta: instant }), input);
  const atHospital = input.place === 'HOSPITAL';
  return takeStep(
    context,
    atHospital ? 'REPORT_HOSPITAL_ETA' : 'REPORT_ETA',
    input,
    (_, __, { at }) => {
      if (+eta < +at - MINUTE || +eta > +at + LONGEST_LEG)
        throw refusal(messages.ETA_INVALID(), 'eta');
      return atHospital ? { hospitalEta: eta } : { rendezvousEta: eta };
    },
  );
}

export async function setRendezvous(
  context: WriteContext,
  input: Schema.MissionRendezvousSetInput,
): Promise<MissionPayload> {
  const { mission, plan } = await prepareStep(context, 'SET_RENDEZVOUS', input);
  const site = await rendezvousOf(context, plan, input.rendezvous, mission.departmentId);
  const rendezvous = await maskedPlace(context, mission, site);
  // What was confirmed and promised for one place says nothing of another.
  return takeStep(context, 'SET_RENDEZVOUS', input, ({ rendezvous: before }) =>
    isDeepStrictEqual(before, rendezvous) && !isAnonymous(rendezvous)
      ? {}
      : { rendezvous, ...(before && { safetyConfirmedAt: null, rendezvousEta: null }) },
  );
}

export async function chooseHospital(
  context: WriteContext,
  input: Schema.MissionHospitalChooseInput,
): Promise<MissionPayload> {
  const { mission, plan } = await prepareStep(context, 'CHOOSE_HOSPITAL', input);
  const { destination } = await destinationOf(context, plan, input);
  if (destination.transport === 'AIR' && mission.exclusions.length > 0)
    throw refusal(messages.PATIENT_EXCLUDED(), 'transport');
  return takeStep(
    context,
    'CHOOSE_HOSPITAL',
    input,
    ({ destination: before, version }, _, { at }) => {
      const choice = { chosenInVersion: version + 1, chosenAt: at.toISOString() };
      const chosen = { ...destination, ...choice };
      const isSame = isDeepStrictEqual({ ...before, ...choice }, chosen);
      return {
        destination: chosen,
        ...(!isSame && { hospitalEta: null, padSafetyConfirmedAt: null }),
        ...(before?.hospitalId !== chosen.hospitalId && { divertedIds: [] }),
      };
    },
  );
}

export async function setHospitalPad(
  context: WriteContext,
  input: Schema.MissionHospitalPadSetInput,
): Promise<MissionPayload> {
  const { landingPointId } = parseInput(z.object({ landingPointId: id }), input);
  await prepareStep(context, 'SET_HOSPITAL_PAD', input);
  const point = await requireUsable(context, landingPointId, 'landingPointId');
  return takeStep(context, 'SET_HOSPITAL_PAD', input, ({ destination }) => ({
    padSafetyConfirmedAt: null,
    destination: destination && {
      ...destination,
      landingPointId,
      padName: point.name,
      ...(point.hospitalId !== destination.hospitalId && {
        needsFireSupport: true,
        departmentId: point.departmentId ?? destination.departmentId,
      }),
    },
  }));
}
