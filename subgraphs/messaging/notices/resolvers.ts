import { cursorOf } from '../../../platform/events/cursor.ts';
import { reference } from '../../../platform/graph/batch.ts';
import type { NoticeEvent } from '../models.ts';
import type { Resolvers } from '../schema.generated.ts';
import {
  dismissNotice,
  listNotices,
  loadFirstNotices,
  loadNotice,
  noticeFeed,
  STAYING,
} from './inbox.ts';
import { sendNotice } from './send.ts';

export const resolvers: Resolvers = {
  Query: {
    notices: (_, args, context) => listNotices(context, args),
    noticeEvents: (_, args, context) => noticeFeed.poll(context, args),
    noticeEvent: (_, { cursor }, context) => noticeFeed.at(context, cursor),
  },
  Mutation: {
    noticeDismiss: (_, { input }, context) => dismissNotice(context, input),
    noticeSend: (_, { input }, context) => sendNotice(context, input),
  },
  Subscription: {
    noticeEvents: {
      subscribe: (_, { after }, context) => noticeFeed.subscribe(context, after),
      resolve: (event: NoticeEvent) => event,
    },
  },
  Patient: {
    notifiedHospitals: async ({ id }, _, context) =>
      (await loadFirstNotices(context, id)).map(({ organisationId }) => ({ id: organisationId })),
  },
  Notice: {
    // A key cannot be null, and an empty one finds no patient.
    patientId: ({ patientId }) => patientId ?? '',
    crew: ({ crewId }) => reference(crewId),
    hospitals: ({ hospitalIds }) => hospitalIds.map((id) => ({ id })),
    staysUntilDismissed: ({ kind }) => STAYING.includes(kind),
  },
  NoticeEvent: {
    cursor: cursorOf,
    notice: ({ data }, _, context) => loadNotice(context, data.noticeId),
  },
  NoticePayload: { notice: ({ noticeId }, _, context) => loadNotice(context, noticeId) },
};
