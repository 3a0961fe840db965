import { organisationOf } from '../../../platform/access/actor.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import type { Context } from '../../../platform/services.ts';
import { loadPatient } from '../record/load.ts';
import type { Patient } from '../record/tables.ts';
import { findFitting } from './fit.ts';
import { findHubSides } from './hub-side.ts';
import { findTransports, type MergedTransport } from './load.ts';
import { findRecords } from './records.ts';
import { OaRecords } from './tables.ts';

export async function listDoubtful(
  context: Context,
  args: PageArguments,
): Promise<Connection<MergedTransport>> {
  const query = context.db
    .createQueryBuilder(OaRecords, 'doubtful')
    .where({ departmentId: organisationOf(context.actor) })
    .andWhere('doubtful.doubt IS NOT NULL');
  const { edges, pageInfo } = await page(query, args, 'oldest first');
  const cursors = new Map(edges.map(({ node, cursor }) => [node.id, cursor]));
  const nodes = await findTransports(context, [...cursors.keys()]);
  return {
    nodes,
    edges: nodes.map((node) => ({ node, cursor: cursors.get(node.id) as string })),
    pageInfo,
  };
}

const loadCandidateIds = loadMany<{ recordId: string; patientId: string }>(
  ({ recordId }) => recordId,
  async (context, ids) => {
    const records = await findRecords(context, 'id', ids);
    const fitting = await findFitting(context, records);
    const numbers = records.flatMap(({ claimedNumber }) => claimedNumber ?? []);
    const claimed = await findHubSides(context, 'number', numbers);
    return records.flatMap((record) => {
      const named = claimed.filter(({ number }) => number === record.claimedNumber);
      const patientIds = new Set([...named, ...(fitting.get(record) ?? [])].map(({ id }) => id));
      return [...patientIds].map((patientId) => ({ recordId: record.id, patientId }));
    });
  },
);

export async function loadCandidates(
  context: Context,
  { recordId, patientId }: MergedTransport,
): Promise<Patient[]> {
  if (!recordId || patientId) return [];
  const candidates = await loadCandidateIds(context, recordId);
  const patients = await Promise.all(
    candidates.map((each) => loadPatient(context, each.patientId)),
  );
  return patients.filter((patient) => patient !== null);
}
