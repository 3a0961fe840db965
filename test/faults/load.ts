import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { CrewRegisterDocument } from '../../console/api/graph.generated.ts';
import { patiently } from '../support/until.ts';

// These bound the load at four patients a second, and a thousand in all.
const BETWEEN_PATIENTS = 1000;
const MOST_PATIENTS = 1000;
const RETRY_AFTER = 250;
const MAY_PASS = ['INTERNAL_SERVER_ERROR', 'SUBGRAPH_TIMEOUT', 'SUBGRAPH_UNAVAILABLE'];

const mutation = (name, type, selection) => `mutation ($input: ${type}!) {
  ${name}(input: $input) { ${selection} userErrors { code } }
}`;
const REGISTER = CrewRegisterDocument.toString();
const ANSWER = mutation('acceptanceAnswer', 'AcceptanceAnswerInput', '');
const CONFIRM = mutation('patientConfirm', 'PatientConfirmInput', 'patient { status }');

/** Crews that register, and hospitals that all say yes and race to confirm. */
export class Load {
  /** What the clients were told, for each patient. */
  ledger = [];
  /** Why each request failed that had to be sent again. */
  failures = [];
  /** Registrations and confirmations that await an answer, each as its crew and its gateway. */
  pending = new Set();
  placed = 0;

  constructor({ crews, hospitals }) {
    Object.assign(this, { crews, hospitals });
  }

  /** Sends until the hub has said yes or no, always with the same key. */
  async write(caller, query, given) {
    const input = { ...given, idempotencyKey: randomUUID() };
    while (!this.isAbandoned) {
      const { data, errors } = await caller.send(query, { input }).catch(() => ({ errors: [] }));
      if (!errors) return Object.values(data)[0];
      const codes = errors.map(({ extensions }) => extensions.code);
      if (!codes.every((code) => MAY_PASS.includes(code)))
        throw new Error(`A client would not try again after ${JSON.stringify(errors)}`);
      this.failures.push(codes[0] ?? 'NO_ANSWER');
      await pause(RETRY_AFTER);
    }
    throw new Error('The load was abandoned');
  }

  changePatient(crew, caller, query, input) {
    const request = { crew, via: caller.hub.url };
    this.pending.add(request);
    return this.write(caller, query, input).finally(() => this.pending.delete(request));
  }

  /** `whileSearching` may look at the patient before the hospitals confirm. */
  async place(crew, whileSearching?) {
    const { hospitals, ledger } = this;
    const entry = { complaint: `case ${ledger.length}`, crewId: crew.id };
    ledger.push(entry);
    const registered = await this.changePatient(crew, crew, REGISTER, {
      complaint: entry.complaint,
    });
    expect(registered.userErrors).toEqual([]);
    Object.assign(entry, registered.patient);

    const patientId = entry.id;
    const answers = hospitals.map((each) =>
      this.write(each, ANSWER, { patientId, decision: 'ACCEPT' }),
    );
    expect((await Promise.all(answers)).flatMap(({ userErrors }) => userErrors)).toEqual([]);
    entry.willing = hospitals.map(({ id }) => id);
    await whileSearching?.(entry);

    // Each is first off the mark in turn.
    const racing = ledger.indexOf(entry) % 2 ? hospitals : hospitals.toReversed();
    const verdicts = await Promise.all(
      racing.map((each) => this.changePatient(crew, each, CONFIRM, { patientId })),
    );
    entry.winners = racing
      .filter((_, at) => verdicts[at].userErrors.length === 0)
      .map(({ id }) => id);
    this.placed++;
    return entry;
  }

  /** Keeps every crew at work while `faults` runs, and until each has placed its last patient. */
  async during(faults) {
    let isOver = false;
    this.isAbandoned = false;
    const working = this.crews.map(async (crew) => {
      while (!isOver && this.ledger.length < MOST_PATIENTS) {
        await this.place(crew);
        await pause(BETWEEN_PATIENTS);
      }
    });
    const script = async () => {
      await this.progress();
      await faults();
      await this.progress();
      isOver = true;
    };
    await Promise.all([script(), ...working]).finally(() => (isOver = this.isAbandoned = true));
    this.isAbandoned = false;
  }

  /** Waits for as many more patients to be placed as there are crews. */
  progress() {
    const goal = this.placed + this.crews.length;
    return patiently(() => this.placed >= goal);
  }

  /** Whether every crew's patient waits in the database, given the connections that wait there. */
  isStuckAt(waiters) {
    const crews = new Set([...this.pending].map(({ crew }) => crew));
    return crews.size === this.crews.length && waiters.length >= this.pending.size;
  }
}
