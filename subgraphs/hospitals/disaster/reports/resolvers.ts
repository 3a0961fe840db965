import { present } from '../../../../platform/graph/batch.ts';
import { loadHospital } from '../../register/hospitals.ts';
import type { Resolvers } from '../../schema.generated.ts';
import { fileDetailedReport, fileUrgentReport, listReports } from './reports.ts';
import { loadStatedNeed } from './stated-need.ts';
import { loadStatus } from './status.ts';
import {
  asksForSupport,
  cannotReceive,
  findingsOf,
  lastReportedAt,
  partsOf,
  supportOf,
} from './support.ts';

export const resolvers: Resolvers = {
  Query: { disasterReports: (_, args, context) => listReports(context, args) },
  Mutation: {
    urgentReportFile: (_, { input }, context) => fileUrgentReport(context, input),
    detailedReportFile: (_, { input }, context) => fileDetailedReport(context, input),
  },
  Hospital: {
    disasterStatus: ({ id }, { drill }, context) => loadStatus(context, id, Boolean(drill)),
  },
  DisasterStatus: {
    support: supportOf,
    findings: findingsOf,
    cannotReceive,
    reportedAt: lastReportedAt,
  },
  DisasterReport: {
    hospital: ({ hospitalId }, _, context) => present(loadHospital(context, hospitalId)),
    urgent: (report) => partsOf(report).urgent,
    detailed: (report) => partsOf(report).detailed,
    supportNeeded: (report, _, context) => loadStatedNeed(context, report),
  },
  UrgentReport: {
    supportNeeded: asksForSupport,
    supportRequested: ({ supportNeeded }) => supportNeeded ?? null,
    observedAt: ({ observedAt }) => (observedAt ? new Date(observedAt) : null),
  },
  DisasterReportPayload: {
    status: ({ hospitalId, drill }, _, context) =>
      hospitalId ? loadStatus(context, hospitalId, Boolean(drill)) : null,
  },
};
