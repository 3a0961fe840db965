import { reference } from '../../../platform/graph/batch.ts';
import { messages } from '../messages.ts';
import type { Resolvers } from '../schema.generated.ts';
import { beforeDispatch } from './before-dispatch.ts';
import {
  adoptionOf,
  adoptProtocol,
  findProtocol,
  listProtocols,
  loadProtocol,
  publishProtocol,
  requireProtocol,
} from './protocols.ts';
import { route } from './route.ts';

export const resolvers: Resolvers = {
  Query: {
    guidanceProtocols: (_, args, context) => listProtocols(context, args),
    guidanceProtocol: (_, { key, version }, context) => findProtocol(context, key, version),
    guidanceAdoption: (_, __, context) => adoptionOf(context),
    guidanceRoute: async (_, { protocol, version, answers, fromOpening }, context) =>
      route((await requireProtocol(context, protocol, version)).definition, answers, fromOpening),
  },
  Mutation: {
    guidanceProtocolPublish: (_, { input }, context) => publishProtocol(context, input),
    guidanceProtocolAdopt: (_, { input }, context) => adoptProtocol(context, input),
  },
  GuidanceProtocol: {
    title: ({ definition }) => definition.title,
    source: ({ definition }) => definition.source,
    opening: ({ definition }) => definition.opening,
    start: ({ definition }) => definition.start,
    cprStart: ({ definition }) => definition.cprStart,
    steps: ({ definition }) => definition.steps,
    publisher: ({ departmentId }) => reference(departmentId),
    notice: (_, __, { language }) => messages.APPROVAL_NEEDED().text[language],
  },
  GuidanceStep: { textBeforeDispatch: (step) => beforeDispatch(step).text },
  GuidanceRoute: { unasked: ({ unasked }) => unasked ?? [] },
  GuidanceAdoption: { protocol: (adoption, _, context) => loadProtocol(context, adoption) },
  GuidanceProtocolPayload: {
    protocol: ({ protocolCode, version }, _, context) =>
      protocolCode ? findProtocol(context, protocolCode, version) : null,
  },
};
