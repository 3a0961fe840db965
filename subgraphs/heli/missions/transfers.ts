// Section 14: a transfer between hospitals is agreed first, and requested afterwards.
import { present } from '../../../platform/graph/batch.ts';
import { id, parseInput } from '../../../platform/input.ts';
import { coordinatesOf } from '../../../platform/japan.ts';
import { messages as general } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { entriesOf } from '../criteria/assess.ts';
import { loadAircraft } from '../fleet/aircraft.ts';
import { municipalityCode } from '../fleet/coverage.ts';
import { messages } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import { municipalityAt, requireDepartments, requireHospital } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import {
  chooseAircraft,
  declineIfSuspended,
  departmentFor,
  opening,
  openMission,
  requestWarnings,
} from './open.ts';
import { partiesOf } from './parties.ts';
import { destinationOf, requireUsablePad, siteOf } from './places.ts';
import { prepareStep, takeStep } from './steps.ts';
import type { Mission } from './tables.ts';
import { trueTime } from './times.ts';

const rules = opening.extend({
  sendingHospitalId: id.nullish(),
  departmentId: id.nullish(),
  receivingDepartmentId: id.nullish(),
  municipalityCode: municipalityCode.nullish(),
});

/** Each is recorded by the one who gives it, or by the one who asked for it by telephone (annex 9). */
const RECORDED_BY: Record<Schema.TransferAgreement, Schema.MissionParty[]> = {
  RECEIVING_DOCTOR: ['RECEIVING_HOSPITAL', 'SENDING_HOSPITAL', 'DESK'],
  BASE: ['MEDIC', 'DESK'],
  SENDING_DEPARTMENT: ['DEPARTMENT', 'SENDING_HOSPITAL', 'DESK'],
  RECEIVING_DEPARTMENT: ['RECEIVING_DEPARTMENT', 'DEPARTMENT', 'DESK'],
};

export function agreementsDue({
  status,
  padToPad,
  destination,
  agreed,
}: Mission): Schema.TransferAgreement[] {
  const needed: Schema.TransferAgreement[] = ['RECEIVING_DOCTOR', 'BASE'];
  if (!padToPad) needed.push('SENDING_DEPARTMENT');
  if (destination?.needsFireSupport) needed.push('RECEIVING_DEPARTMENT');
  return status === 'ARRANGING' ? needed.filter((each) => !agreed.includes(each)) : [];
}

export function allowedAgreements(
  mission: Mission,
  parties: Schema.MissionParty[],
): Schema.TransferAgreement[] {
  return agreementsDue(mission).filter((each) =>
    RECORDED_BY[each].some((party) => parties.includes(party)),
  );
}

export async function arrangeTransfer(
  context: WriteContext,
  input: Schema.MissionTransferArrangeInput,
): Promise<MissionPayload> {
  const given = parseInput(rules, input);
  const at = trueTime(given.at, context.clock.now());
  const senderId =
    context.actor.role === 'HOSPITAL' ? context.actor.organisationId : given.sendingHospitalId;
  if (!senderId) throw refusal(general.REQUIRED(), 'sendingHospitalId');
  if (senderId === input.hospitalId) throw refusal(messages.SAME_HOSPITAL(), 'hospitalId');
  const { position, prefectureCode } = await requireHospital(
    context,
    senderId,
    'sendingHospitalId',
  );
  await requireDepartments(context, given.receivingDepartmentId, 'receivingDepartmentId');
  const place = {
    departmentId: await departmentFor(context, given.departmentId),
    municipalityCode: given.municipalityCode ?? (await municipalityAt(context, position)),
  };
  const chosen = await chooseAircraft(context, given, place);
  const { plan } = chosen;
  if (entriesOf(plan.exclusions, input.exclusions, 'exclusions').length > 0)
    throw refusal(messages.PATIENT_EXCLUDED(), 'exclusions');

  const sender = await siteOf(context, plan, senderId, 'sendingHospitalId');
  const { destination, site } = await destinationOf(context, plan, {
    ...input,
    departmentId: given.receivingDepartmentId,
  });
  const ownPad =
    (input.senderNeedsFireSupport ?? sender.listed?.needsAmbulance) ? null : sender.pad;
  if (ownPad) await requireUsablePad(context, sender, 'sendingHospitalId');
  const padToPad = Boolean(ownPad && site.pad) && !destination.needsFireSupport;
  const departmentId = place.departmentId ?? (padToPad ? null : sender.departmentId);
  if (!padToPad && !departmentId) throw refusal(messages.DEPARTMENT_NEEDED(), 'departmentId');

  const rendezvous = ownPad && {
    landingPointId: ownPad.landingPointId,
    name: `${sender.hospital.name} ${ownPad.name}`,
    ...{ position, expressway: false, outsideArea: false, departmentId: null },
  };
  const fields = {
    kind: 'TRANSFER' as const,
    ...{ ...place, ...coordinatesOf(position), prefectureCode, departmentId },
    ...{ sendingHospitalId: senderId, padToPad, rendezvous, destination },
  };
  return openMission(context, chosen, fields, { at, note: given.note });
}

export function recordAgreement(
  context: WriteContext,
  input: Schema.MissionAgreementRecordInput,
): Promise<MissionPayload> {
  return takeStep(context, 'AGREE', input, (mission, { actor }) => {
    const open = allowedAgreements(mission, partiesOf(actor, mission));
    if (!open.includes(input.agreement))
      throw refusal(messages.AGREEMENT_NOT_YOURS(open), 'agreement');
    return { agreed: [...mission.agreed, input.agreement] };
  });
}

export async function requestTransfer(
  context: WriteContext,
  input: Schema.MissionTransferRequestInput,
): Promise<MissionPayload> {
  const { mission, plan } = await prepareStep(context, 'REQUEST', input);
  const aircraft = await present(loadAircraft(context, mission.aircraftId));
  const at = trueTime(parseInput(opening, input).at, context.clock.now());
  const warnings = await requestWarnings(context, plan, aircraft, mission, at);
  const decide = (locked: Mission): Partial<Mission> => {
    const due = agreementsDue(locked);
    if (due.length > 0) throw refusal(messages.AGREEMENTS_MISSING(due), 'missionId');
    return { warnings };
  };
  return takeStep(context, 'REQUEST', input, decide, declineIfSuspended);
}
