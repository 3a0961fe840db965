// Which hospitals hear of a patient, and when more do.
import { enqueue, type Task } from '../../platform/background/jobs.ts';
import { SECOND } from '../../platform/clock.ts';
import type { Context } from '../../platform/services.ts';
import {
  isSearching,
  readSearch,
  readRanking,
  type Hospital,
  type Patient,
  type Search,
} from './patient.ts';
import { tellCrew, tellHospitals } from './send.ts';

type Area = Search['areas'][number];

const WIDEN_TASK = 'widen notices';

const isTold = (patient: Search, { id }: Hospital): boolean =>
  patient.notifiedHospitals.some((told) => told.id === id);
const untoldIn = (patient: Search, area: Area): Hospital[] =>
  area.memberHospitals.filter((each) => !isTold(patient, each));
const tellsFew = ({ noticePolicy }: Area): boolean => noticePolicy.reach === 'LIKELIEST';

/** A hospital that was asked directly is told whatever its area's turn. */
function hadFirstRound(patient: Search, { memberHospitals }: Area): boolean {
  const isAsked = ({ id }: Hospital): boolean =>
    patient.askedHospitals.some((each) => each.id === id);
  return memberHospitals.some((each) => isTold(patient, each) && !isAsked(each));
}

/** Those to tell now. An area that tells only the likeliest gets its first few, or when widening its next. */
function nextToTell(patient: Search, ranking: readonly string[], widening: boolean): Hospital[] {
  const rank = ({ id }: Hospital): number =>
    ranking.includes(id) ? ranking.indexOf(id) : ranking.length;
  const asked = patient.askedHospitals.filter((each) => each.isMember && !isTold(patient, each));
  const inAreas = patient.areas.flatMap((area) => {
    const untold = untoldIn(patient, area);
    if (!tellsFew(area)) return untold;
    if (!widening && hadFirstRound(patient, area)) return [];
    return untold.toSorted((a, b) => rank(a) - rank(b)).slice(0, area.noticePolicy.hospitalsAtOnce);
  });
  return [...new Map([...asked, ...inAreas].map((hospital) => [hospital.id, hospital])).values()];
}

async function planWidening(context: Context, patient: Search): Promise<void> {
  const waiting = patient.areas.filter(
    (area) => tellsFew(area) && untoldIn(patient, area).length > 0,
  );
  if (waiting.length === 0) return;
  const delay =
    Math.min(...waiting.map(({ noticePolicy }) => noticePolicy.widenAfterSeconds)) * SECOND;
  await enqueue(
    context.db,
    WIDEN_TASK,
    { patientId: patient.id },
    { delay, key: `widen ${patient.id}` },
  );
}

/**
 * Tells the hospitals that are due to hear of a patient who is looking for one, and returns them.
 * The timer is set first, so that a crash in between cannot leave the rest untold for good.
 */
export async function tellMore(
  context: Context,
  patient: Search,
  reason: 'change' | 'start' | 'widen',
): Promise<Hospital[]> {
  if (!isSearching(patient)) return [];
  const needsRanking = patient.areas.some(tellsFew);
  // Without the ranking it is better to tell some hospitals than none.
  const ranking = needsRanking ? await readRanking(context, patient.id).catch(() => []) : [];
  const hospitals = nextToTell(patient, ranking, reason === 'widen');
  // A correction that adds no hospital must not put off a timer that is running.
  if (reason !== 'change' || hospitals.length > 0) await planWidening(context, patient);
  const cause = { causeId: patient.id, patient, at: context.clock.now(), hospitals };
  await tellHospitals(
    context,
    'NEW_PATIENT',
    cause,
    hospitals.map(({ id }) => id),
  );
  return hospitals;
}

export async function tellMoreAndSaySo(
  context: Context,
  patient: Search,
  reason: Parameters<typeof tellMore>[2],
): Promise<void> {
  const hospitals = await tellMore(context, patient, reason);
  if (hospitals.length > 0)
    await tellCrew(context, 'WIDENED', {
      causeId: context.requestId,
      patient,
      at: context.clock.now(),
      hospitals,
    });
}

export function accepting({ answers }: Patient): string[] {
  return answers
    .filter(({ decision, lapsed }) => decision === 'ACCEPT' && !lapsed)
    .map(({ hospital }) => hospital.id);
}

/** What each listed hospital said last, in the hub or by phone. A yes that has lapsed says nothing. */
function latestWords({ answers, enquiries }: Search): Map<string, 'yes' | 'no' | undefined> {
  const words = [
    ...answers.map((each) => ({ ...each, at: each.answeredAt, isYes: each.decision === 'ACCEPT' })),
    ...enquiries
      .filter(({ result }) => result === 'ACCEPTED' || result === 'DECLINED')
      .map((each) => ({
        ...each,
        at: each.endedAt ?? each.startedAt,
        isYes: each.result === 'ACCEPTED',
      })),
  ].sort((one, other) => Date.parse(one.at) - Date.parse(other.at));
  const latest = new Map<string, 'yes' | 'no' | undefined>();
  for (const { hospital, isYes, lapsed } of words)
    if (hospital) latest.set(hospital.id, isYes ? (lapsed ? undefined : 'yes') : 'no');
  return latest;
}

const isAccepted = (patient: Search): boolean => [...latestWords(patient).values()].includes('yes');

/** When all who were told have declined there is nothing to wait for. */
export async function widenIfAllDeclined(context: Context, patientId: string): Promise<void> {
  const patient = await readSearch(context, patientId);
  if (!patient || patient.notifiedHospitals.length === 0 || isAccepted(patient)) return;
  const words = latestWords(patient);
  if (patient.notifiedHospitals.every(({ id }) => words.get(id) === 'no'))
    await tellMoreAndSaySo(context, patient, 'widen');
}

export const widenTask: Task<{ patientId: string }> = {
  name: WIDEN_TASK,
  async run(context, { patientId }) {
    const patient = await readSearch(context, patientId);
    if (!patient || !isSearching(patient)) return;
    // A hospital that said yes may still change its mind, so the timer goes on.
    if (isAccepted(patient)) await planWidening(context, patient);
    else await tellMoreAndSaySo(context, patient, 'widen');
  },
};
