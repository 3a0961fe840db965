import { BOARD_SIZE, type Reader } from './patients.ts';

type Data = Record<string, Record<string, unknown> | null | undefined>;

/** What each reader asks, and how to tell a full answer from one that hid its patients. */
export interface Operation {
  bodyFor(reader: Reader): object;
  isFull(data: Data): boolean;
}

const BOARD = `query Board($first: Int = 50, $after: String) {
  patients(status: COORDINATING, first: $first, after: $after) {
    nodes {
      id number registeredAt age sex complaint
      identity { name birthDate }
      crew { name }
      answers { decision hospital { id name } }
    }
    pageInfo { hasNextPage endCursor }
    eventCursor
  }
}`;

const PATIENT = `query Patient($id: ID!) {
  patient(id: $id) {
    id number status version age sex complaint
    identity { name nameKana birthDate }
    latestVitals { jcs respiratoryRate pulse systolic diastolic temperature spo2 }
    destination { id name }
    answers { decision hospital { id name } }
  }
}`;

const isAnswered = (patient: unknown): boolean =>
  (patient as { answers: unknown[] }).answers.length === 2;

export const board: Operation = {
  bodyFor: () => ({ query: BOARD }),
  isFull: ({ patients }) => (patients?.nodes as unknown[]).filter(isAnswered).length === BOARD_SIZE,
};

export const patient: Operation = {
  bodyFor: ({ patientId }) => ({ query: PATIENT, variables: { id: patientId } }),
  isFull: ({ patient }) =>
    Boolean(patient?.identity && patient.latestVitals) && isAnswered(patient),
};
