import { messages } from '../messages.ts';
import { refusal, type FieldPath } from '../problems.ts';
import type { Context } from '../services.ts';
import { MAX_PAGE_SIZE } from './paging.ts';
import { ask } from './port.ts';

type Keys = string | readonly string[] | null | undefined;

/** A port: refuses at the field unless the graph has each key, for this caller and in use today. */
type Lookup = (context: Context, keys: Keys, ...field: FieldPath) => Promise<void>;

/** `list` is a root field with its filter, such as `crews(ids: $keys)`. */
export function lookup(list: string, keyType: string, ja: string, en: string): Lookup {
  const query = `query ($keys: [${keyType}!]) { list: ${list} { nodes { __typename } } }`;
  return async (context, given, ...field) => {
    const keys = [...new Set([given ?? []].flat())];
    if (keys.length === 0) return;
    const { list: found } = await ask<{ list: { nodes: unknown[] } }>(context, query, { keys });
    if (found.nodes.length < keys.length) throw refusal(messages.NOT_FOUND(ja, en), ...field);
  };
}

export const requireHospitals = lookup(
  'hospitals(ids: $keys, first: 100)',
  'ID',
  '医療機関',
  'hospital',
);
export const requireAreas = lookup(
  'medicalAreas(codes: $keys, first: 100)',
  'String',
  '二次医療圏',
  'medical area',
);

const VISIBLE = 'query ($ids: [ID!]!) { patientsByIds(ids: $ids) { id } }';

/** A reference to a patient is not a permission, so the patient's owner is asked. */
export async function visiblePatientIds(
  context: Context,
  ids: readonly string[],
): Promise<string[]> {
  const visible: string[] = [];
  for (let from = 0; from < ids.length; from += MAX_PAGE_SIZE) {
    const variables = { ids: ids.slice(from, from + MAX_PAGE_SIZE) };
    const { patientsByIds } = await ask<{ patientsByIds: { id: string }[] }>(
      context,
      VISIBLE,
      variables,
    );
    visible.push(...patientsByIds.map(({ id }) => id));
  }
  return visible;
}
