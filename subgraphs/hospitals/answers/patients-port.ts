import { audience } from '../../../platform/events/audience.ts';
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';

type Reference = { id: string };

interface Patient {
  number: string;
  status: string;
  crew: Reference;
  fireDepartment: Reference;
  destination: Reference | null;
  areas: { code: string }[];
  askedHospitals: Reference[];
}

const PATIENT = `query ($id: ID!) { patient(id: $id) {
  number status crew { id } fireDepartment { id } destination { id } areas { code } askedHospitals { id }
} }`;

/** What an answer needs to know of a patient that the caller sees, with those who should hear of it. */
export async function patientToAnswer(
  context: Context,
  id: string,
): Promise<{ number: string; confirmed: boolean; offered: boolean; audience: string[] } | null> {
  const { patient } = await ask<{ patient: Patient | null }>(context, PATIENT, { id });
  if (!patient) return null;
  const { number, status, crew, fireDepartment, destination, areas, askedHospitals } = patient;
  const { organisationId, areaCode } = context.actor;
  const isAsked =
    askedHospitals.some((each) => each.id === organisationId) ||
    areas.some(({ code }) => code === areaCode);
  const organisations = [fireDepartment, ...(destination ? [destination] : askedHospitals)];
  return {
    number,
    confirmed: status === 'CONFIRMED',
    // A transfer's sending hospital sees its patient too, but has not been asked to take them.
    offered: destination?.id === organisationId || (status === 'COORDINATING' && isAsked),
    audience: [
      audience.crew(crew.id),
      ...organisations.map((organisation) => audience.organisation(organisation.id)),
      ...(destination ? [] : areas.map(({ code }) => audience.area(code))),
    ],
  };
}
