export type GuidanceSummarySetPayload = { logId?: string };
