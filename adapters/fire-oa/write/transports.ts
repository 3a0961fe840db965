import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { TIMES, type Time } from '../items.ts';

export interface Period {
  from?: string;
  to?: string;
  /** A `transportChangeMark`. */
  changedSince?: string;
  /** Leaves out the transports that only the OA knows. */
  throughHub?: boolean;
}

export type Transport = Record<Time, string | null> & {
  stationCode: string | null;
  dispatchNumber: string | null;
  casualtyNumber: number | null;
  patientNumber: string | null;
  crew: { name: string } | null;
  crewName: string | null;
  accidentType: string | null;
  listedAt: string;
  sex: string | null;
  age: number | null;
  newborn: boolean | null;
  diagnosis: string | null;
  severity: string | null;
  destination: { name: string } | null;
  destinationName: string | null;
  enquiries: number | null;
  enquiryMinutes: number | null;
};

interface Page {
  nodes: Transport[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

const TRANSPORTS = `query ($from: Date, $to: Date, $changedSince: String, $throughHub: Boolean, $after: String) {
  transports(from: $from, to: $to, changedSince: $changedSince, throughHub: $throughHub, first: 100, after: $after) {
    nodes {
      stationCode dispatchNumber casualtyNumber patientNumber crew { name } crewName accidentType
      listedAt ${TIMES.join(' ')} sex age newborn diagnosis severity
      destination { name } destinationName enquiries enquiryMinutes
    }
    pageInfo { hasNextPage endCursor }
  }
}`;

export async function* transportsOf(
  context: Context,
  period: Period,
): AsyncGenerator<Transport, void> {
  let page: Page | undefined;
  do {
    const variables = { ...period, after: page?.pageInfo.endCursor };
    page = (await ask<{ transports: Page }>(context, TRANSPORTS, variables)).transports;
    yield* page.nodes;
  } while (page.pageInfo.hasNextPage);
}
