import { present } from '../../../platform/graph/batch.ts';
import { loadInstructor } from '../instructors/instructors.ts';
import type { Resolvers } from '../schema.generated.ts';
import { CURRICULUM, itemOf } from './curriculum.ts';
import { DRILL_ITEM, finishedDrills, hoursOfDrill } from './drill-hours.ts';
import {
  deleteTraining,
  hoursOf,
  listTrainings,
  loadTraining,
  progressOf,
  recordTraining,
} from './trainings.ts';

export const resolvers: Resolvers = {
  Query: {
    guidanceCurriculum: () => CURRICULUM,
    guidanceTraining: (_, { id }, context) => loadTraining(context, id),
    guidanceTrainings: (_, args, context) => listTrainings(context, args),
  },
  Mutation: {
    guidanceTrainingRecord: (_, { input }, context) => recordTraining(context, input),
    guidanceTrainingDelete: (_, { input }, context) => deleteTraining(context, input),
  },
  GuidanceInstructor: {
    training: (instructor, days, context) => progressOf(context, instructor, days),
  },
  GuidanceTraining: {
    item: ({ itemKey }) => itemOf(itemKey),
    hours: hoursOf,
    drills: ({ participantIds, startedAt, endedAt }, _, context) =>
      finishedDrills(context, participantIds, { since: startedAt, until: endedAt }),
    lecturer: ({ lecturerId }, _, context) => present(loadInstructor(context, lecturerId)),
    participants: ({ participantIds }, _, context) =>
      Promise.all(participantIds.map((id) => present(loadInstructor(context, id)))),
  },
  GuidanceDrill: {
    item: () => itemOf(DRILL_ITEM),
    hours: (drill, _, context) => hoursOfDrill(context, drill),
  },
  GuidanceTrainingPayload: {
    training: ({ trainingId }, _, context) => loadTraining(context, trainingId),
  },
};
