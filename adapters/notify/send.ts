import { tell } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import { TEXTS, type Facts, type Kind } from './texts.ts';

export interface Cause extends Facts {
  /** Sending again for the same cause tells nobody twice. */
  causeId: string;
}

const SEND =
  'mutation ($input: NoticeSendInput!) { noticeSend(input: $input) { userErrors { code field message } } }';

async function send(
  context: Context,
  kind: Kind,
  cause: Cause,
  recipients: object[],
): Promise<void> {
  if (recipients.length === 0) return;
  const { causeId, patient, hospitals } = cause;
  const about = {
    patientId: patient.id,
    patientNumber: patient.number,
    namedHospitalIds: hospitals.map(({ id }) => id),
  };
  await tell(context, SEND, { causeId, kind, text: TEXTS[kind](cause), recipients, ...about });
}

export function tellCrew(context: Context, kind: Kind, cause: Cause): Promise<void> {
  const { crew, fireDepartment } = cause.patient;
  return send(context, kind, cause, [{ organisationId: fireDepartment.id, crewId: crew.id }]);
}

/** A hospital is not told which other hospital a patient went to. */
export function tellHospitals(
  context: Context,
  kind: Kind,
  cause: Cause,
  hospitalIds: readonly string[],
): Promise<void> {
  const recipients = [...new Set(hospitalIds)].map((organisationId) => ({ organisationId }));
  return send(context, kind, { ...cause, hospitals: [] }, recipients);
}
