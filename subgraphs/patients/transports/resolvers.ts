import { reference } from '../../../platform/graph/batch.ts';
import { loadPatient } from '../record/load.ts';
import type { Resolvers } from '../schema.generated.ts';
import { takeMark } from './change-mark.ts';
import { listDoubtful, loadCandidates } from './doubts.ts';
import { listHistory } from './history.ts';
import { importRecords } from './import/import-records.ts';
import { listTransports } from './list.ts';
import { loadTransport, loadTransportOfPatient } from './load.ts';
import { deleteTransport, settleTransport } from './settle.ts';

export const resolvers: Resolvers = {
  Query: {
    transport: (_, { id }, context) => loadTransport(context, id),
    transports: (_, args, context) => listTransports(context, args),
    transportChangeMark: (_, __, { db }) => takeMark(db),
    doubtfulTransports: (_, args, context) => listDoubtful(context, args),
  },
  Mutation: {
    transportsImport: (_, { input }, context) => importRecords(context, input),
    transportSettle: (_, { input }, context) => settleTransport(context, input),
    transportDelete: (_, { input }, context) => deleteTransport(context, input),
  },
  Patient: { transport: ({ id }, _, context) => loadTransportOfPatient(context, id) },
  Transport: {
    patient: ({ patientId }, _, context) => loadPatient(context, patientId),
    crew: ({ crewId }) => reference(crewId),
    destination: ({ destinationId }) => reference(destinationId),
    candidates: (transport, _, context) => loadCandidates(context, transport),
    history: ({ recordId }, args, { db }) => listHistory(db, recordId, args),
  },
  TransportSettlePayload: {
    transport: ({ transportId }, _, context) => loadTransport(context, transportId),
  },
  ImportNote: { message: ({ text }, _, { language }) => text[language] },
};
