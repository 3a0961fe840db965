import { DAY } from '../../../../platform/clock.ts';
import { refusal, type Problem } from '../../../../platform/problems.ts';
import type { TransportDoubt, TransportLink } from '../../schema.generated.ts';
import { contradicts, fits } from '../fit.ts';
import type { HubSide } from '../hub-side.ts';
import { messages } from '../messages.ts';
import type { Entry, Known } from './known.ts';

/** Whom a row is about. `link` is given only for a new join. */
export interface Decision {
  patient?: HubSide;
  link?: TransportLink;
  doubt?: TransportDoubt;
  warnings: Problem[];
}

const atNumber = (problem: Problem): Problem => ({ ...problem, field: ['patientNumber'] });

function doubtful(doubt: TransportDoubt): Decision {
  return { doubt, warnings: [atNumber(messages[doubt]())] };
}

export class Joins {
  /** How many of the batch's rows fit each patient. */
  private readonly suitors = new Map<string, number>();

  constructor(private readonly known: Known) {
    for (const { id } of known.entries.flatMap(({ fitting }) => fitting))
      this.suitors.set(id, (this.suitors.get(id) ?? 0) + 1);
  }

  decide(entry: Entry): Decision {
    const { line, stored, joined, numbered } = entry;
    if (numbered) return this.byNumber(entry, numbered);
    if (!line.key) throw refusal(messages.PATIENT_UNKNOWN(), 'patientNumber');
    const decision = stored?.link ? { patient: joined, warnings: [] } : this.byCrewAndTime(entry);
    if (!line.number) return decision;
    return { ...decision, warnings: [atNumber(messages.PATIENT_UNKNOWN()), ...decision.warnings] };
  }

  /** A record without a key only waits for the row that has one. */
  private isFree({ id }: HubSide): boolean {
    return !this.known.holders.get(id)?.key;
  }

  private byNumber({ line, stored, joined, run }: Entry, patient: HubSide): Decision {
    if (joined?.id === patient.id) return { patient, warnings: [] };
    const kept = { patient: joined, warnings: [atNumber(messages.JOIN_KEPT())] };
    if (stored?.link === 'PERSON') return kept;
    if (!this.isFree(patient)) return joined ? kept : doubtful('NUMBER_TAKEN');
    // A mistyped number is some other patient's. The right crew and time outweigh a wrong detail.
    const differs = contradicts(run, patient);
    if (differs && line.key && !fits(run, patient))
      return joined ? kept : doubtful('DETAILS_CONTRADICT');
    const odd = differs || Math.abs(+run.calledAt - +patient.calledAt) > DAY;
    const warnings = odd ? [atNumber(messages.PATIENT_DIFFERS(patient.number))] : [];
    return { patient, link: 'NUMBER', warnings };
  }

  private byCrewAndTime({ line, stored, run, fitting }: Entry): Decision {
    // An export has no number for a doubtful record, so a row without one does not take it back.
    if (stored?.doubt && stored.claimedNumber && !line.number) return doubtful(stored.doubt);
    const { holders, contested } = this.known;
    const [patient, another] = fitting.filter((each) => this.isFree(each));
    if (another) return doubtful('SEVERAL_PATIENTS');
    if (!patient) {
      // An earlier batch could not know that this row would fit too.
      const guessed = fitting.some(({ id }) => holders.get(id)?.link === 'CREW_AND_TIME');
      return guessed ? doubtful('SEVERAL_RECORDS') : { warnings: [] };
    }
    if (this.suitors.get(patient.id) !== 1 || contested.has(patient.id))
      return doubtful('SEVERAL_RECORDS');
    if (contradicts(run, patient)) return doubtful('DETAILS_CONTRADICT');
    return { patient, link: 'CREW_AND_TIME', warnings: [] };
  }
}
