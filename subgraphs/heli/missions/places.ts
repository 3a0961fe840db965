// Where the aircraft lands: the rendezvous, and the receiving hospital with its pad.
import { z } from 'zod';
import { flag, id, parseInput, text } from '../../../platform/input.ts';
import { position, positionOf } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { needsCheck } from '../disasters/standing.ts';
import { requireUsable } from '../landing-points/landing-points.ts';
import { LandingPoints } from '../landing-points/tables.ts';
import { messages } from '../messages.ts';
import type { Plan, PlanHospital } from '../plans/definition.ts';
import { departmentAt, linkedTo, loadLinks } from '../plans/links.ts';
import {
  municipalityAt,
  requireDepartments,
  requireHospital,
  type HospitalFacts,
} from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import type { Destination, Rendezvous } from './tables.ts';

const site = z.object({
  landingPointId: id.nullish(),
  name: text(200),
  position: position.optional(),
  expressway: flag,
  departmentId: id.nullish(),
});
const heading = z.object({
  hospitalId: id,
  landingPointId: id.nullish(),
  departmentId: id.nullish(),
});

export async function rendezvousOf(
  context: Context,
  plan: Plan,
  input: Schema.RendezvousInput,
  requesterId: string | null,
): Promise<Rendezvous> {
  const given = parseInput(z.object({ rendezvous: site }), { rendezvous: input }).rendezvous;
  if (!given.landingPointId === !given.name)
    throw refusal(messages.ONE_PLACE_NEEDED(), 'rendezvous');
  await requireDepartments(context, given.departmentId, 'rendezvous', 'departmentId');
  const point = given.landingPointId
    ? await requireUsable(context, given.landingPointId, 'rendezvous', 'landingPointId')
    : null;
  const where = point ? positionOf(point) : (given.position ?? null);
  const listed = departmentAt(
    plan,
    point?.municipalityCode ?? (await municipalityAt(context, where)),
  );
  const keeperId =
    given.departmentId ?? point?.departmentId ?? (await linkedTo(context, plan.key, listed?.id));
  const requesterIsListed = (await loadLinks(context, plan.key)).some(
    (link) => link.organisationId === requesterId,
  );
  const outsideArea = keeperId ? keeperId !== requesterId : Boolean(listed) && requesterIsListed;
  return {
    landingPointId: point?.id ?? null,
    name: point?.name ?? given.name ?? null,
    position: where,
    expressway: Boolean(point?.expressway) || Boolean(given.expressway),
    outsideArea,
    departmentId: outsideArea ? keeperId : null,
  };
}

export interface HospitalSite {
  hospital: HospitalFacts;
  listed?: PlanHospital;
  departmentId: string | null;
  /** A licensed pad in or beside its grounds (許可済場外離着陸場). */
  pad: { name: string; landingPointId: string | null; rooftop: boolean } | null;
}

export async function siteOf(
  context: Context,
  plan: Plan,
  hospitalId: string,
  field: string,
): Promise<HospitalSite> {
  const hospital = await requireHospital(context, hospitalId, field);
  const link = (await loadLinks(context, plan.key)).find(
    (each) => each.organisationId === hospitalId,
  );
  const listed = plan.hospitals.find((each) =>
    link ? each.id === link.entry : each.nationalListId === hospital.nationalListId,
  );
  const point = await context.db.findOne(LandingPoints, {
    where: { hospitalId, licensed: true },
    order: { serial: 'ASC' },
  });
  const planned =
    listed && listed.pad !== 'OFF_SITE'
      ? { name: listed.padName, landingPointId: null, rooftop: listed.pad === 'ROOFTOP' }
      : null;
  return {
    hospital,
    listed,
    departmentId: point?.departmentId ?? (await linkedTo(context, plan.key, listed?.department)),
    pad: point ? { name: point.name, landingPointId: point.id, rooftop: point.rooftop } : planned,
  };
}

export async function requireUsablePad(
  context: Context,
  { hospital, listed, pad }: HospitalSite,
  field: string,
): Promise<void> {
  if (pad?.landingPointId) await requireUsable(context, pad.landingPointId, field);
  const prefectureCode = hospital.prefectureCode ?? listed?.prefectureCode ?? null;
  if (pad?.rooftop && (await needsCheck(context, { padId: hospital.id, prefectureCode })))
    throw refusal(messages.ROOFTOP_UNCHECKED(), field);
}

/** Section 13 (3): an unlisted hospital meets one of three conditions, and may need its fire department. */
export async function destinationOf(
  context: Context,
  plan: Plan,
  input: Omit<Schema.MissionHospitalChooseInput, 'missionId'>,
): Promise<{ destination: Destination; site: HospitalSite }> {
  const given = parseInput(heading, input);
  const transport = input.transport ?? 'AIR';
  const byAir = transport === 'AIR';
  const site = await siteOf(context, plan, given.hospitalId, 'hospitalId');
  const { hospital, listed, pad } = site;
  const condition = listed || !byAir ? null : (input.condition ?? (pad ? 'OWN_HELIPORT' : null));
  if (byAir && !listed && !condition) throw refusal(messages.CONDITION_NEEDED(), 'condition');
  await requireDepartments(context, given.departmentId, 'departmentId');
  const point =
    byAir && given.landingPointId
      ? await requireUsable(context, given.landingPointId, 'landingPointId')
      : null;
  if (byAir && !point) await requireUsablePad(context, site, 'hospitalId');

  const ownPad = listed ? Boolean(pad) : condition === 'OWN_HELIPORT';
  const landsThere = point ? point.hospitalId === hospital.id : ownPad;
  const wantsSupport =
    input.needsFireSupport ?? (listed?.needsAmbulance && listed.id !== plan.base.hospital);
  const needsFireSupport = byAir && (!landsThere || Boolean(wantsSupport));
  const destination = {
    hospitalId: hospital.id,
    hospitalName: hospital.name,
    isMember: hospital.isMember,
    listed: Boolean(listed),
    transport,
    condition,
    needsFireSupport,
    departmentId: needsFireSupport
      ? (given.departmentId ?? point?.departmentId ?? site.departmentId)
      : null,
    landingPointId: byAir ? (point?.id ?? pad?.landingPointId ?? null) : null,
    padName: byAir ? (point?.name ?? pad?.name ?? listed?.padName ?? null) : null,
  };
  return { destination, site };
}
