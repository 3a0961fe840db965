import { japanDateTime } from '../../../platform/clock.ts';
import { ask, tell } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { mutation, send } from '../acting.ts';
import { inventCase } from './cases.ts';
import type { Chance } from './chance.ts';

const AFTER_PLACING = ['departedAt', 'arrivedAt', 'handedOverAt'] as const;

interface OpenPatient {
  id: string;
  status: string;
  timeline: Record<(typeof AFTER_PLACING)[number], string | null>;
}

const OPEN = `{ patients(open: true, first: 1) { nodes { id status timeline { ${AFTER_PLACING.join(' ')} } } } }`;

async function answerCall(crew: Context, chance: Chance): Promise<void> {
  const { incident, patient } = inventCase(chance);
  const opened = await tell<{ incident: { id: string } }>(
    crew,
    mutation('incidentOpen', 'incident { id }'),
    incident,
  );
  const registered = await tell<{ patient: { id: string } }>(
    crew,
    mutation('patientRegister', 'patient { id }'),
    {
      ...patient,
      incidentId: opened.incident.id,
    },
  );
  const now = japanDateTime(crew.clock.now());
  await send(crew, 'patientTimesRecord', {
    patientId: registered.patient.id,
    sceneArrivedAt: now,
    contactedAt: now,
  });
}

/** A free crew takes a call now and then; one whose patient has a hospital goes on towards handover. */
export async function moveCrew(crew: Context, chance: Chance): Promise<void> {
  const { patients } = await ask<{ patients: { nodes: OpenPatient[] } }>(crew, OPEN);
  const [patient] = patients.nodes;
  if (!patient) return chance.of(0.15) ? answerCall(crew, chance) : undefined;
  const next = AFTER_PLACING.find((time) => !patient.timeline[time]);
  if (patient.status === 'COORDINATING' || !next || !chance.of(0.25)) return;
  await send(crew, 'patientTimesRecord', {
    patientId: patient.id,
    [next]: japanDateTime(crew.clock.now()),
  });
}
