import { secondsFromCall, secondsToFirstCompression } from '../logs/form.ts';
import type { Log } from '../logs/tables.ts';
import type { PatientFacts } from '../ports.ts';
import type { GuidanceCase } from '../schema.generated.ts';
import type { EntryView } from '../sessions/view.ts';

export type Case = GuidanceCase;

const OLDEST_DECADE = 90;

/** Lists what the council may know, so that a field added to the log never reaches it unasked. */
export function caseOf(log: Log, entries: EntryView[], patient: PatientFacts | null): Case {
  const age = log.age ?? patient?.age;
  return {
    protocol: log.protocolKey,
    protocolVersion: log.protocolVersion,
    qualification: log.qualification,
    helper: log.helper,
    ageDecade: age == null ? null : Math.min(OLDEST_DECADE, age - (age % 10)),
    sex: log.sex ?? patient?.sex,
    topics: log.topics,
    firstAid: log.firstAid,
    understanding: log.understanding,
    performance: log.performance,
    obstacle: log.obstacle,
    bystanderCpr: log.bystanderCpr,
    secondsToDispatch: secondsFromCall(log, log.dispatchedAt),
    secondsToStart: secondsFromCall(log, log.startedAt),
    secondsToRecognition: secondsFromCall(log, log.recognisedAt),
    secondsToFirstCompression: secondsToFirstCompression(log),
    severity: patient?.outcome?.severity,
    disposition: patient?.outcome?.disposition,
    steps: entries.map(({ kind, seconds, step, answer, reason, undone }) => ({
      kind,
      seconds,
      question: step.key,
      answer: answer?.key,
      reason,
      undone,
    })),
  };
}
