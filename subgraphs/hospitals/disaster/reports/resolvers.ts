import { present } from '../../../../platform/graph/batch.ts';
import { loadHospital } from '../../register/hospitals.ts';
import type { Resolvers } from '../../schema.generated.ts';
import { fileDetailedReport, fileUrgentReport, listReports } from './reports.ts';
import { loadStatus } from './status.ts';
import { asksForSupport, lastReportedAt, supportOf } from './support.ts';

export const resolvers: Resolvers = {
  Query: { disasterReports: (_, args, context) => listReports(context, args) },
  Mutation: {
    urgentReportFile: (_, { input }, context) => fileUrgentReport(context, input),
    detailedReportFile: (_, { input }, context) => fileDetailedReport(context, input),
  },
  Hospital: {
    disasterStatus: ({ id }, { drill }, context) => loadStatus(context, id, Boolean(drill)),
  },
  DisasterStatus: { support: supportOf, reportedAt: lastReportedAt },
  DisasterReport: {
    hospital: ({ hospitalId }, _, context) => present(loadHospital(context, hospitalId)),
    urgent: ({ urgent, reportedAt }) => urgent && { ...urgent, reportedAt },
    detailed: ({ detailed, reportedAt }) => detailed && { ...detailed, reportedAt },
  },
  UrgentReport: {
    supportNeeded: asksForSupport,
    observedAt: ({ observedAt }) => (observedAt ? new Date(observedAt) : null),
  },
  DisasterReportPayload: {
    status: ({ hospitalId, drill }, _, context) =>
      hospitalId ? loadStatus(context, hospitalId, Boolean(drill)) : null,
  },
};
