import { useEffect } from 'react';
import { now } from '../../api/clock.ts';
import { CrewPatientDocument, type CrewPatientQuery } from '../../api/graph.generated.ts';
import { tell } from '../../api/graph.ts';
import { useStore } from '../../api/store.ts';
import { useRead, type Read } from '../../api/use-read.ts';
import { registrationOf, type Entry, type Registration } from '../device/entries.ts';
import { heldPatient, idOf, outlined, typed, type Unsaved } from '../device/holdings.ts';
import { stalled } from '../device/outbox.ts';
import { isHeld } from '../device/schedule.ts';
import { change, holdings, storage } from '../device/storage.ts';
import { useOverdue } from '../device/use-overdue.ts';
import { blankPatient, refreshedBy, viewOf, type PatientView } from './view.ts';

/** A patient on the crew's screen, and how much of them the hub has. */
export interface Case {
  patient: PatientView;
  /** `outline`: the hub's answer is missing. `number`: so is the phone's outline. */
  source: 'hub' | 'registration' | 'outline' | 'number';
  registration?: Registration;
  /** Their entries in the outbox. */
  entries: Entry[];
  /** Whether something of theirs is not getting through. */
  isStuck: boolean;
}

const kept = new Set<string>();

/** Tells the hub that this phone works on the patient, so that it still sees them after the handover. */
function keep(patientId: string): void {
  if (kept.has(patientId)) return;
  kept.add(patientId);
  // The next read tries again.
  tell('patientKeep', { patientId }).catch(() => kept.delete(patientId));
}

/** `handle` is a patient's id, or the key of their registration, before and after it is sent. */
export function usePatient(handle: string): {
  id: string;
  read: Read<CrewPatientQuery>;
  shown?: Case;
} {
  const held = useStore(holdings);
  const tried = useStore(stalled);
  const isOpening = useStore(storage) === 'opening';
  const id = idOf(held, handle);
  const registration = registrationOf(held.outbox, id);
  const read = useRead(
    CrewPatientDocument,
    { id },
    { live: ['patient', 'answer', 'incident'], skip: isOpening || Boolean(registration) },
  );
  const { data, error } = read;
  useEffect(() => {
    if (!data) return;
    void change(outlined(id, data.patient && viewOf(data.patient), now().toISOString()));
    if (data.patient && !data.patient.closedAt) keep(id);
  }, [id, data]);

  const entries = held.outbox.filter(({ patient }) => patient === id);
  const isSlow = useOverdue(entries.some(({ kind }) => kind !== 'shot'));
  const isStuck =
    isSlow ||
    entries.some(
      (entry) => entry.problems ?? (tried.includes(entry.key) || isHeld(entry, held.outbox, now())),
    );
  const outline = held.outlines.find(({ patient }) => patient.id === id)?.patient;
  function baseOf(): [Case['source'], PatientView?] {
    if (registration) return ['registration'];
    if (data?.patient) {
      // A write may have been answered after the last read that was.
      const view = viewOf(data.patient);
      return ['hub', error && outline ? refreshedBy(view, outline) : view];
    }
    if (outline || !error?.mayPass) return ['outline'];
    const known = held.sent.find((each) => each.id === id);
    return ['number', blankPatient(id, known?.number ?? '', known?.at ?? now().toISOString())];
  }
  const [source, base] = baseOf();
  const patient = data?.patient === null ? undefined : heldPatient(held, id, base);
  return { id, read, shown: patient && { patient, source, registration, entries, isStuck } };
}

/** Keeps what is being entered for a patient, through a reload or another patient's alarm. */
export function keepTyped(patient: string, step: (before: Unsaved) => Unsaved): void {
  void change(typed(patient, now().toISOString(), step));
}
