import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { id, parseInput } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { PatientPayload } from '../models.ts';
import { changePatient } from '../record/change.ts';
import type * as Schema from '../schema.generated.ts';
import { confirmedBy, coordinating, requireStep } from './transitions.ts';

const target = z.object({ patientId: id });

/** 受入確定. Once one hospital has the patient the others no longer see them, so exactly one wins. */
export function confirmPatient(
  context: WriteContext,
  input: Schema.PatientConfirmInput,
): Promise<PatientPayload> {
  const { patientId } = parseInput(target, input);
  const hospitalId = organisationOf(context.actor);
  return changePatient(
    context,
    patientId,
    'CONFIRMED',
    (tx, patient) => {
      requireStep(patient, 'patientConfirm');
      return { columns: confirmedBy(hospitalId, patient, tx.now) };
    },
    'offered',
  );
}

/** 受入確定の取り下げ. A confirmed patient is offered only to the destination, so only it gets this far. */
export function withdrawConfirmation(
  context: WriteContext,
  input: Schema.PatientConfirmationWithdrawInput,
): Promise<PatientPayload> {
  const { patientId } = parseInput(target, input);
  return changePatient(
    context,
    patientId,
    'CONFIRMATION_WITHDRAWN',
    (_, patient) => {
      requireStep(patient, 'patientConfirmationWithdraw');
      return { columns: coordinating() };
    },
    'offered',
  );
}
