// Applies the outbox's entries to a patient as the hub will, so that they show in their place.
import type { VitalsInput } from '../../api/graph.generated.ts';
import type { VitalsSet } from '../../patient/vital-signs.ts';
import { vitalsLine } from '../../vitals/entry.ts';
import { clockTime, isoDate } from '../../words/time.ts';
import {
  firstVitalsOf,
  ownIncidentOf,
  type Place,
  type QueuedWrite,
  type Registration,
} from '../device/entries.ts';
import { readDetails, type Details } from '../form/details.ts';
import {
  blankPatient,
  destinationName,
  detailsOf,
  nulls,
  placeOfCall,
  UNPLACED,
  type Call,
  type PatientView,
} from './view.ts';

function withDetails(patient: PatientView, changes: Partial<Details>, at: string): PatientView {
  const details = { ...detailsOf(patient), ...changes };
  const { input, age } = readDetails(details, isoDate(at));
  const { estimatedAge, familyHospitalId, areaCodes, askedHospitalIds, ...facts } = input;
  // An outline has an age without the birth date that it came from.
  const isAged = 'birth' in changes || 'estimatedAge' in changes;
  return {
    ...patient,
    ...(facts as Partial<PatientView>),
    ...(isAged && { age, ageIsEstimated: age !== null && !input.identity?.birthDate }),
    familyHospital: details.familyHospital ?? null,
    areas: details.areas,
    askedHospitals: details.askedHospitals ?? [],
  };
}

const isSameTime = (one: string, other: string): boolean => Date.parse(one) === Date.parse(other);

function withVitals(patient: PatientView, id: string, given: VitalsInput, at: string): PatientView {
  const { gcs } = given;
  const set = {
    ...nulls('jcs', 'respiratoryRate', 'pulse', 'systolic', 'diastolic', 'temperature', 'spo2'),
    ...given,
    id,
    measuredAt: given.measuredAt ?? at,
    gcs: gcs ? { ...gcs, total: gcs.eye + gcs.verbal + gcs.motor } : null,
  };
  // The hub may have it already, if only its answer was lost.
  const isTwin = (other: VitalsSet): boolean =>
    isSameTime(other.measuredAt, set.measuredAt) && vitalsLine(other) === vitalsLine(set);
  const vitals = [...patient.vitals.filter((other) => other.id !== id && !isTwin(other)), set];
  return {
    ...patient,
    vitals: vitals.sort((one, other) => Date.parse(one.measuredAt) - Date.parse(other.measuredAt)),
  };
}

function withCall(patient: PatientView, call: Call): PatientView {
  const isTwin = (other: Call): boolean =>
    isSameTime(other.startedAt, call.startedAt) &&
    other.result === call.result &&
    placeOfCall(other).name === placeOfCall(call).name;
  const calls = [...patient.enquiries.filter((each) => each.id !== call.id && !isTwin(each)), call];
  return {
    ...patient,
    enquiries: calls.sort((one, other) => Date.parse(one.startedAt) - Date.parse(other.startedAt)),
  };
}

function withTimes(patient: PatientView, times: object, at: string): PatientView {
  const timeline = { ...patient.timeline, ...times };
  const isClosed = patient.status === 'CANCELLED' || timeline.handedOverAt;
  // The hub also closes a patient for reasons that the phone does not see, such as an outcome.
  const otherwise = 'handedOverAt' in times ? null : patient.closedAt;
  return { ...patient, timeline, closedAt: isClosed ? (patient.closedAt ?? at) : otherwise };
}

/** A hospital's yes does not outlast the patient's turning away from it. */
const lapsedCalls = (patient: PatientView): Call[] =>
  patient.enquiries.map((call) =>
    call.result === 'ACCEPTED' && placeOfCall(call).name === destinationName(patient)
      ? { ...call, lapsed: true }
      : call,
  );

function searching(patient: PatientView, at: string): PatientView {
  const cleared = nulls('destinationDecidedAt', 'arrivedAt', 'handedOverAt');
  const enquiries = lapsedCalls(patient);
  return withTimes({ ...patient, ...UNPLACED, enquiries, status: 'COORDINATING' }, cleared, at);
}

function headedFor(patient: PatientView, { id, name, phone }: Place, at: string): PatientView {
  const former = destinationName(patient);
  if (former === name && patient.destination?.id === id) return patient;
  const { arrivedAt, handedOverAt, destinationDecidedAt } = patient.timeline;
  // After the handover a change only corrects where the patient was delivered.
  const arrival = former && !handedOverAt ? null : arrivedAt;
  const decided = former && handedOverAt ? destinationDecidedAt : at;
  const [earliest = at] = [decided, arrival, handedOverAt]
    .filter((time) => time !== null)
    .sort((one, other) => Date.parse(one) - Date.parse(other));
  const timeline = { ...patient.timeline, destinationDecidedAt: earliest, arrivedAt: arrival };
  return {
    ...patient,
    status: 'DESTINATION_RECORDED',
    destination: id ? { id, name, phone: phone ?? null, address: null } : null,
    unlistedDestination: id ? null : name,
    enquiries: lapsedCalls(patient),
    timeline,
  };
}

/** `idOf` gives the present id of vitals or a call that the write names by an earlier one. */
export function applied(
  patient: PatientView,
  write: QueuedWrite,
  idOf: (id: string) => string = (id) => id,
): PatientView {
  const { key, at, hospital } = write;
  const other = (id: string) => (part: { id: string }) => idOf(part.id) !== idOf(id);
  switch (write.mutation) {
    case 'patientUpdate':
      return withDetails(patient, write.changes ?? {}, at);
    case 'patientMove':
      return { ...patient, incident: null, scene: write.scene };
    case 'patientTimesRecord':
      return withTimes(patient, write.input, at);
    case 'patientDestinationRecord':
    case 'patientRedirect':
      return hospital
        ? headedFor(patient, hospital, write.input.decidedAt ?? at)
        : searching(patient, at);
    case 'patientReopen':
      return searching(patient, at);
    case 'patientCancel': {
      const cancelled = { status: 'CANCELLED', cancelReason: write.input.reason ?? null } as const;
      return withTimes(
        { ...patient, ...UNPLACED, ...cancelled },
        nulls('destinationDecidedAt'),
        at,
      );
    }
    case 'vitalsRecord':
      return withVitals(patient, key, write.input.vitals, at);
    case 'vitalsCorrect': {
      const { vitalsId, vitals } = write.input;
      const rest = { ...patient, vitals: patient.vitals.filter(other(vitalsId)) };
      return withVitals(rest, vitalsId, vitals, at);
    }
    case 'vitalsRetract':
      return { ...patient, vitals: patient.vitals.filter(other(write.input.vitalsId)) };
    case 'enquiryLog': {
      const { startedAt, endedAt, result, reason, unlistedHospital } = write.input;
      return withCall(patient, {
        id: key,
        lapsed: false,
        hospital: hospital?.id ? { id: hospital.id, name: hospital.name } : null,
        unlistedHospital: unlistedHospital ?? null,
        startedAt: startedAt ?? at,
        endedAt: endedAt ?? null,
        result: result ?? null,
        reason: reason ?? null,
      });
    }
    case 'enquiryUpdate': {
      const { enquiryId, ...changes } = write.input;
      const call = patient.enquiries.find((each) => !other(enquiryId)(each));
      return call ? withCall(patient, { ...call, ...(changes as Partial<Call>) }) : patient;
    }
    case 'enquiryDelete':
      return { ...patient, enquiries: patient.enquiries.filter(other(write.input.enquiryId)) };
  }
}

/** A patient of whom only the phone knows. */
export function unsentPatient({ key, at, draft, input }: Registration): PatientView {
  const scene = draft.scene ?? {
    ...nulls('address', 'estimatedAge', 'sex'),
    id: ownIncidentOf(key),
    label: `${clockTime(at)} の事案`,
    drill: false,
    hasPosition: false,
  };
  const blank = { ...blankPatient(key, '', at), scene, drill: scene.drill };
  const patient = withDetails(blank, draft.details, at);
  return input.vitals ? withVitals(patient, firstVitalsOf(key), input.vitals, at) : patient;
}
