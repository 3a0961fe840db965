import { loadProtocol } from '../protocols/protocols.ts';
import type { Resolvers } from '../schema.generated.ts';
import { secondsFromCall, secondsToFirstCompression } from './form.ts';
import { listRevisions, loadChanges } from './history.ts';
import { listLogs, loadLog, loadLogsOf } from './load.ts';
import { confirmLog, correctLog, enterLog } from './record.ts';
import { isSession } from './tables.ts';
import { setVoided } from './void.ts';

export const resolvers: Resolvers = {
  Query: {
    guidanceLog: (_, { id }, context) => loadLog(context, id),
    guidanceLogs: (_, args, context) => listLogs(context, args),
  },
  Mutation: {
    guidanceLogEnter: (_, { input }, context) => enterLog(context, input),
    guidanceLogCorrect: (_, { input }, context) => correctLog(context, input),
    guidanceLogConfirm: (_, { input }, context) => confirmLog(context, input),
    guidanceLogVoid: (_, { input }, context) => setVoided(context, input, true),
    guidanceLogRestore: (_, { input }, context) => setVoided(context, input, false),
  },
  Incident: { guidanceLogs: ({ id }, _, context) => loadLogsOf(context, id) },
  GuidanceLog: {
    subjectId: ({ patientId, incidentId }) => patientId ?? incidentId,
    protocol: (log, _, context) => (isSession(log) ? loadProtocol(context, log) : null),
    secondsToRecognition: (log) => secondsFromCall(log, log.recognisedAt),
    secondsToFirstCompression,
    history: (log, args, context) => listRevisions(context, log, args),
  },
  GuidanceRevision: { changes: (revision, _, context) => loadChanges(context, revision) },
  GuidanceLogPayload: { log: ({ logId }, _, context) => loadLog(context, logId) },
};
