import { Kind, type GraphQLResolveInfo } from 'graphql';
import { loadOne } from '../../../platform/graph/batch.ts';
import { MAX_PAGE_SIZE } from '../../../platform/graph/paging.ts';
import { isId } from '../../../platform/input.ts';
import { messages } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { visiblePatientsById } from '../visibility.ts';
import { PATIENT_COLUMNS, type Patient } from './tables.ts';

type Load = (context: Context, id: unknown) => Promise<Patient | null>;

function loadWith(
  sight: Parameters<typeof visiblePatientsById>[0],
  columns = PATIENT_COLUMNS,
): Load {
  return loadOne<Patient>(({ id }) => id, isId, visiblePatientsById(sight, columns));
}

export const loadPatient = loadWith('record');
/** The patient, only if the caller may also know who they are. */
export const loadIdentifiedPatient = loadWith('identity');
export const loadWorkItem = loadWith('worklist');

export async function loadPatients(
  context: Context,
  ids: readonly string[],
  load: Load = loadPatient,
): Promise<Patient[]> {
  if (ids.length > MAX_PAGE_SIZE) throw refusal(messages.TOO_MANY(MAX_PAGE_SIZE), 'ids');
  const patients = await Promise.all([...new Set(ids)].map((id) => load(context, id)));
  return patients.filter((patient) => patient !== null);
}

const loadIdAlone = loadWith('record', 'patient.id');

/** Other subgraphs select the id alone, of every patient on every board, to learn whom a caller sees. */
export function loaderFor({ fieldNodes }: GraphQLResolveInfo): Load {
  const selections = fieldNodes.flatMap(({ selectionSet }) => selectionSet?.selections ?? []);
  const isIdAlone = selections.every(
    (node) => node.kind === Kind.FIELD && node.name.value === 'id',
  );
  return isIdAlone ? loadIdAlone : loadPatient;
}
