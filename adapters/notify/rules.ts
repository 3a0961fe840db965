// Who is told what when something happens.
import type { Reaction } from '../../platform/background/reactions.ts';
import type { AnswerFeedEvent, PatientFeedEvent } from '../../platform/events/shared-feeds.ts';
import type { Context } from '../../platform/services.ts';
import { deteriorationOf } from './deterioration.ts';
import {
  readCourse,
  readHospital,
  readPatient,
  readSearch,
  type Hospital,
  type Patient,
} from './patient.ts';
import { accepting, tellMore, tellMoreAndSaySo, widenIfAllDeclined } from './reach.ts';
import { tellCrew, tellHospitals, type Cause } from './send.ts';
import type { Kind } from './texts.ts';

const arrivalKindOf = ({ timeline }: Patient): Kind =>
  timeline.handedOverAt ? 'HANDED_OVER' : 'INCOMING';

/** One event, with the things that can be done about it. */
class Occasion {
  constructor(
    private readonly context: Context,
    private readonly cause: Cause,
    readonly event: PatientFeedEvent['data'],
  ) {}

  async crew(kind: Kind, hospitals: Hospital[]): Promise<void> {
    await tellCrew(this.context, kind, { ...this.cause, hospitals });
  }

  async crewAbout(kind: Kind, placement: 'before' | 'after'): Promise<void> {
    const hospitalId = this.event[placement]?.hospitalId;
    if (hospitalId) await this.crew(kind, [await readHospital(this.context, hospitalId)]);
  }

  async destination(kind: Kind, placement: 'before' | 'after'): Promise<void> {
    const hospitalId = this.event[placement]?.hospitalId;
    if (hospitalId) await tellHospitals(this.context, kind, this.cause, [hospitalId]);
  }

  /** Tells the new destination, which must not make ready for a patient whom it already has. */
  async newDestination(): Promise<void> {
    await this.destination(arrivalKindOf(this.cause.patient), 'after');
  }

  /** A destination that is entered after the patient was closed is paperwork, and no news to others. */
  async placedElsewhere(): Promise<void> {
    const { patient, at } = this.cause;
    if (!patient.closedAt || new Date(patient.closedAt) > at)
      await this.thoseWilling('PLACED_ELSEWHERE');
  }

  /** Tells the hospital to which the patient is on the way, if this change says that they are worse. */
  async deterioration(): Promise<void> {
    const { patientId, version, after } = this.event;
    const course = after && (await readCourse(this.context, patientId));
    if (!course?.destination || course.closedAt) return;
    const revision = course.history.nodes.find((each) => each.version === version);
    const deterioration = revision && deteriorationOf(course, revision);
    if (deterioration)
      await tellHospitals(this.context, 'DETERIORATED', { ...this.cause, deterioration }, [
        course.destination.id,
      ]);
  }

  /** Those that said yes, apart from the destinations before and after, who hear in their own words. */
  async thoseWilling(kind: Kind): Promise<void> {
    const own = [this.event.before?.hospitalId, this.event.after?.hospitalId];
    await tellHospitals(
      this.context,
      kind,
      this.cause,
      accepting(this.cause.patient).filter((id) => !own.includes(id)),
    );
  }

  async more(reason: 'change' | 'start'): Promise<void> {
    const search = await readSearch(this.context, this.event.patientId);
    if (search) await tellMoreAndSaySo(this.context, search, reason);
  }

  async searchingAgain(): Promise<void> {
    if (this.cause.patient.closedAt) return;
    await this.thoseWilling('SEARCHING_AGAIN');
    await this.more('start');
  }
}

const RULES: Record<string, (tell: Occasion) => Promise<void>> = {
  async UPDATED(tell) {
    await tell.deterioration();
    await tell.more('change');
  },
  VITALS_CHANGED: (tell) => tell.deterioration(),
  MOVED: (tell) => tell.more('change'),
  HOSPITALS_ASKED: (tell) => tell.more('change'),
  REOPENED: (tell) => tell.searchingAgain(),
  async CONFIRMED(tell) {
    await tell.crewAbout('CONFIRMED', 'after');
    if (tell.event.wasSearching) await tell.placedElsewhere();
  },
  async CONFIRMATION_WITHDRAWN(tell) {
    await tell.crewAbout('WITHDRAWN', 'before');
    await tell.searchingAgain();
  },
  async DESTINATION_RECORDED(tell) {
    await tell.newDestination();
    await tell.placedElsewhere();
  },
  async REDIRECTED(tell) {
    await tell.destination('REDIRECTED', 'before');
    await (tell.event.isSearching ? tell.searchingAgain() : tell.newDestination());
  },
  async CANCELLED(tell) {
    await tell.destination('CANCELLED', 'before');
    if (tell.event.wasSearching) await tell.thoseWilling('CANCELLED');
  },
};

/** A patient who was placed before the registration arrived concerns their destination alone. */
async function tellFirst(
  context: Context,
  { patientId, after }: PatientFeedEvent['data'],
  cause: Pick<Cause, 'causeId' | 'at'>,
): Promise<void> {
  const patient = await readSearch(context, patientId);
  if (!patient) return;
  const hospitals = [...patient.notifiedHospitals];
  if (!after) hospitals.push(...(await tellMore(context, patient, 'start')));
  else if (patient.status !== 'CANCELLED') {
    const placed = { ...cause, patient, hospitals };
    await tellHospitals(context, arrivalKindOf(patient), placed, [after.hospitalId]);
    hospitals.push(await readHospital(context, after.hospitalId));
  }
  await tellCrew(context, 'REGISTERED', { ...cause, patient, hospitals });
}

export const noticesOfPatients: Reaction<PatientFeedEvent> = {
  name: 'notices of patients',
  feed: 'patients',
  sideBySide: true,
  async handle(context, { id: causeId, kind, occurredAt: at, data }) {
    if (kind === 'REGISTERED') return tellFirst(context, data, { causeId, at });
    // Vitals come often, and concern nobody here until there is a destination.
    if (kind === 'VITALS_CHANGED' && !data.after) return;
    if (kind === 'ENQUIRIES_CHANGED' && data.isSearching)
      return widenIfAllDeclined(context, data.patientId);
    const rule = RULES[kind];
    const patient = rule && (await readPatient(context, data.patientId));
    if (patient) await rule(new Occasion(context, { causeId, at, patient, hospitals: [] }, data));
  },
};

export const noticesOfAnswers: Reaction<AnswerFeedEvent> = {
  name: 'notices of answers',
  feed: 'answers',
  sideBySide: true,
  async handle(
    context,
    { id: causeId, kind, occurredAt: at, data: { patientId, hospitalId, decision } },
  ) {
    const patient = await readPatient(context, patientId);
    if (!patient) return;
    // The crew hears of a withdrawal in its own words, and has made a redirect itself.
    if (kind === 'ANSWERED' || kind === 'CHANGED') {
      const hospitals = [await readHospital(context, hospitalId)];
      await tellCrew(context, 'ANSWERED', { causeId, at, patient, decision, hospitals });
    }
    if (accepting(patient).length === 0 || decision === 'DECLINE')
      await widenIfAllDeclined(context, patientId);
  },
};
