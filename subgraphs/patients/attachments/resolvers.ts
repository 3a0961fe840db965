import type { Resolvers } from '../schema.generated.ts';
import { deleteAttachment, loadAttachments, updateAttachment, urlsOf } from './attachments.ts';

export const resolvers: Resolvers = {
  Mutation: {
    attachmentUpdate: (_, { input }, context) => updateAttachment(context, input),
    attachmentDelete: (_, { input }, context) => deleteAttachment(context, input),
  },
  Patient: { attachments: ({ id }, _, context) => loadAttachments(context, id) },
  Attachment: {
    url: (attachment, _, context) => urlsOf(context, attachment).url,
    thumbnailUrl: (attachment, _, context) => urlsOf(context, attachment).thumbnailUrl,
  },
};
