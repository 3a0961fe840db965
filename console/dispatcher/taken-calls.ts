// A call is on the screen from the moment it is taken, under a key of its own until the hub has opened it.
import { now } from '../api/clock.ts';
import { DispatcherOpenDocument, type DispatcherCallFragment } from '../api/graph.generated.ts';
import { newKey } from '../api/graph.ts';
import { refreshReads } from '../api/use-read.ts';
import { insist } from './insist.ts';
import { Kept } from '../ui/kept.ts';

export interface TakenCall {
  key: string;
  calledAt: string;
  incidentId?: string;
}

const calls = new Kept<TakenCall>('call');
const opening = new Map<string, Promise<string>>();

export function takeCall(): TakenCall {
  const call = { key: `new-${newKey()}`, calledAt: now().toISOString() };
  calls.set(call.key, call);
  return call;
}

/** The call that was taken in this tab, by its key or its incident's id. */
export function takenCall(id: string): TakenCall | undefined {
  return calls.get(id) ?? calls.all().find(({ incidentId }) => incidentId === id);
}

/** A name for a call that stays the same when the hub opens it. */
export const keyOf = (id: string): string => takenCall(id)?.key ?? id;

async function open(call: TakenCall): Promise<string> {
  const input = { idempotencyKey: call.key, calledAt: call.calledAt };
  const { incident } = await insist(DispatcherOpenDocument, input);
  if (!incident) throw new Error('The hub did not return the incident');
  calls.set(call.key, { ...call, incidentId: incident.id });
  void refreshReads();
  return incident.id;
}

/** The hub's id for a call. It waits for the incident to be opened, which happens once. */
export function incidentIdOf(id: string): Promise<string> {
  const call = calls.get(id);
  if (!call || call.incidentId) return Promise.resolve(call?.incidentId ?? id);
  const opened = opening.get(id) ?? open(call);
  opening.set(id, opened);
  return opened;
}

/** What the screen shows until the hub's own record comes. */
export function blankIncident({ key, calledAt }: TakenCall): DispatcherCallFragment {
  return {
    id: key,
    number: null,
    drill: false,
    massCasualty: false,
    calledAt,
    openedAt: calledAt,
    dispatchedAt: null,
    closedAt: null,
    erasedAt: null,
    callText: null,
    address: null,
    patientAge: null,
    patientSex: null,
    position: null,
    municipality: null,
    heliAssessment: null,
    crews: [],
    activeCrews: [],
    missions: [],
    guidanceLogs: [],
  };
}
