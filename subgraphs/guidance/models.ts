// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { Drill } from './drills/tables.ts';
import type { Instructor } from './instructors/tables.ts';
import type { Log, Revision } from './logs/tables.ts';
import type { Answer, Step } from './protocols/definition.ts';
import type { Route } from './protocols/route.ts';
import type { Adoption, Protocol } from './protocols/tables.ts';
import type { Review } from './reviews/tables.ts';
import type { GuidanceEventKind } from './schema.generated.ts';
import type { EntryView } from './sessions/view.ts';
import type { Training } from './training/tables.ts';
import type { Progress } from './training/trainings.ts';

export type GuidanceProtocol = Protocol;
export type GuidanceAdoption = Adoption;
export type GuidanceStep = Step;
export type GuidanceChoice = Answer;
export type GuidanceRoute = Route;
export type GuidanceInstructor = Instructor;
export type GuidanceLog = Log;
export type GuidanceEntry = EntryView;
export type GuidanceRevision = Revision;
export type GuidanceReview = Review;
export type GuidanceTraining = Training;
export type GuidanceTrainingProgress = Progress;
export type GuidanceDrill = Drill;
export type GuidanceEvent = StoredEvent<
  GuidanceEventKind,
  { logId: string; entryNumber?: number; summaryChanged?: boolean }
>;
export type GuidanceProtocolPayload = { protocolCode?: string; version?: number };
export type GuidanceInstructorPayload = { accountId?: string };
export type GuidanceLogPayload = { logId?: string };
export type GuidanceReviewPayload = { reviewId?: string };
export type GuidanceTrainingPayload = { trainingId?: string };
export type GuidanceDrillPayload = { drillId?: string };
