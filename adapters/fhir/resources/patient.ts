import type { Encounter, HumanName, Patient, Period } from 'fhir/r4.js';
import type { EmrRecord } from '../records.ts';
import { localCoding } from './code-systems.ts';
import { about, concept, header, organizationReference, type Chart } from './parts.ts';
import { MODE_OF_ARRIVAL, NAME_REPRESENTATION, SYSTEM } from './systems.ts';

function numbered(record: EmrRecord, profile: string): ReturnType<typeof header> {
  const { identifier, ...rest } = header(record, profile);
  return {
    ...rest,
    identifier: [
      { use: 'usual', system: SYSTEM.patientNumber, value: record.patientNumber },
      ...identifier,
    ],
  };
}

/** Family and given names are told apart only where one space separates them; it is never guessed. */
function nameOf(text: string | null | undefined, representation: 'IDE' | 'SYL'): HumanName[] {
  if (!text) return [];
  const [family, given, ...more] = text.split(/\s+/);
  const extension = [{ url: NAME_REPRESENTATION, valueCode: representation }];
  return [
    {
      extension,
      use: 'usual',
      text,
      ...(given && more.length === 0 && { family, given: [given] }),
    },
  ];
}

export function patientOf(chart: Chart): Patient {
  const { identity, sex } = chart.patient;
  const name = [...nameOf(identity?.name, 'IDE'), ...nameOf(identity?.nameKana, 'SYL')];
  return {
    resourceType: 'Patient',
    ...numbered(chart, 'Patient'),
    name: name.length > 0 ? name : undefined,
    gender: sex?.toLowerCase() as Patient['gender'],
    birthDate: identity?.birthDate ?? undefined,
  };
}

/** A patient can be registered at any point of the transport, even after the handover. */
function periodOf({ registeredAt, closedAt, timeline }: Chart['patient']): Period {
  const { sceneArrivedAt, contactedAt, departedAt, arrivedAt, handedOverAt } = timeline;
  const end = closedAt ? (handedOverAt ?? arrivedAt ?? closedAt) : undefined;
  const [start] = [sceneArrivedAt ?? contactedAt ?? registeredAt, departedAt, arrivedAt, end]
    .filter((time) => time != null)
    .sort((a, b) => Date.parse(a) - Date.parse(b));
  return { start, end };
}

/** The transport, from the scene to the handover. For a tombstone it holds nothing of the person. */
export function encounterOf(record: EmrRecord): Encounter {
  const cancelled: Encounter = {
    resourceType: 'Encounter',
    ...numbered(record, 'Encounter'),
    status: 'cancelled',
    class: { system: SYSTEM.actCode, code: 'EMER', display: 'emergency' },
  };
  if (!record.patient) return cancelled;
  const { closedAt, timeline, triage, complaint, destination } = record.patient;
  const { transportMode } = record.patient;
  return {
    ...cancelled,
    extension:
      transportMode === 'AMBULANCE'
        ? undefined
        : [{ url: MODE_OF_ARRIVAL, valueCoding: localCoding('transport', transportMode) }],
    status: closedAt ? 'finished' : timeline.arrivedAt ? 'arrived' : 'in-progress',
    priority: triage ? concept(localCoding('triage', triage)) : undefined,
    subject: about(record).subject,
    period: periodOf(record.patient),
    reasonCode: complaint ? [{ text: complaint }] : undefined,
    serviceProvider: organizationReference(destination),
  };
}
