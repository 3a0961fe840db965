// A patient must never be sought only in medical areas that have been abolished.
import { IsNull } from 'typeorm';
import { activeStandings } from '../../../platform/access/standings.ts';
import { messages } from '../../../platform/messages.ts';
import { Failure, refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { writeAs } from '../../../platform/writes/write.ts';
import { areasAround, lookUpAreas, type KnownArea } from '../ports.ts';
import { lockPatient, savePatient } from '../record/change.ts';
import { Patients, type Patient } from '../record/tables.ts';

// As many as a crew may choose.
const MAX_AREAS = 50;

/** Those of the areas that have a hospital in use, and so cannot have been archived. */
async function withHospitals({ db }: Context, areaCodes: readonly string[]): Promise<string[]> {
  const standings = await activeStandings(db, { areaCodes });
  return areaCodes.filter((code) => standings.some(({ areaCode }) => areaCode === code));
}

/** The crew's own areas, else its department's, else its prefecture's: the first with a hospital. */
async function fallbackAreas(
  context: Context,
  crew: Pick<Patient, 'crewId' | 'departmentId'>,
): Promise<string[]> {
  for (const codes of await areasAround(context, crew)) {
    const served = await withHospitals(context, codes);
    if (served.length > 0) return served.slice(0, MAX_AREAS);
  }
  return [];
}

/** An archived area gives way to the areas to which its hospitals were moved. */
async function inUse(
  context: Context,
  areas: readonly KnownArea[],
  crew: Pick<Patient, 'crewId' | 'departmentId'>,
): Promise<string[]> {
  const given = areas.map(({ code }) => code);
  if (areas.length > 0 && !areas.some(({ archived }) => archived)) return given;
  const successors = areas.flatMap(({ code, archived, successors }) =>
    archived ? successors : [code],
  );
  const codes = [...new Set(successors)].slice(0, MAX_AREAS);
  if ((await withHospitals(context, codes)).length > 0) return codes;
  const fallback = await fallbackAreas(context, crew);
  return fallback.length > 0 ? fallback : given;
}

/**
 * The areas of a new patient: those named or, if nobody is addressed, the crew's own. A phone that
 * was offline may name one that has since been archived, so only an unknown one is refused.
 */
export async function registrationAreas(
  context: Context,
  given: { areaCodes?: string[] | null; askedHospitalIds?: string[] | null },
  ambulance: Promise<{ areaCodes: string[] }>,
): Promise<string[]> {
  const isAddressed = Boolean(given.areaCodes?.length || given.askedHospitalIds?.length);
  const named = isAddressed ? given.areaCodes : null;
  const codes = named ?? (await ambulance).areaCodes;
  if ((await withHospitals(context, codes)).length === codes.length) return codes;
  try {
    const areas = await lookUpAreas(context, codes);
    if (named && areas.length < codes.length)
      throw refusal(messages.NOT_FOUND('二次医療圏', 'medical area'), 'areaCodes');
    const { crewId, organisationId } = context.actor;
    return await inUse(context, areas, {
      crewId: crewId as string,
      departmentId: organisationId as string,
    });
  } catch (error) {
    // A registration goes through while another service is down, and the chore below catches up.
    if (error instanceof Failure && !named) return codes;
    throw error;
  }
}

async function readdress(context: Context, patient: Patient): Promise<void> {
  const areaCodes = await inUse(context, await lookUpAreas(context, patient.areaCodes), patient);
  if (areaCodes.join() === patient.areaCodes.join()) return;
  await writeAs(context, 'patientReaddress', async (tx) => {
    const locked = await lockPatient(tx, patient.id);
    // A crew that has changed the record meanwhile may have chosen other areas itself.
    if (locked.version === patient.version)
      await savePatient(tx, locked, 'UPDATED', { columns: { areaCodes } });
    return { patientId: patient.id };
  });
}

/** Shows a patient to other areas once all the areas and hospitals that they were shown to are abolished. */
export async function readdressPatients(context: Context): Promise<void> {
  const sought = await context.db.findBy(Patients, {
    status: 'COORDINATING',
    closedAt: IsNull(),
    drill: false,
  });
  if (sought.length === 0) return;
  const inAreas = await activeStandings(context.db, {
    areaCodes: [...new Set(sought.flatMap(({ areaCodes }) => areaCodes))],
  });
  const asked = await activeStandings(context.db, {
    organisationIds: sought.flatMap(({ askedHospitalIds }) => askedHospitalIds),
  });
  const served = new Set([
    ...inAreas.map(({ areaCode }) => areaCode),
    ...asked.map(({ organisationId }) => organisationId),
  ]);
  for (const patient of sought) {
    const addressees = [...patient.areaCodes, ...patient.askedHospitalIds];
    if (!addressees.some((addressee) => served.has(addressee))) await readdress(context, patient);
  }
}
