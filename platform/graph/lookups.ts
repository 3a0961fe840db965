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
export const requireHeliOperators = lookup(
  'organisations(ids: $keys, kind: HELI_OPERATOR)',
  'ID',
  'ドクターヘリの運航組織',
  'helicopter operator',
);

/** For a query whose `$keys` takes one page at most: joins what `found` takes from each answer. */
export async function askByPage<Data, Item>(
  context: Context,
  query: string,
  all: readonly unknown[],
  found: (data: Data) => Item[],
): Promise<Item[]> {
  const items: Item[] = [];
  for (let from = 0; from < all.length; from += MAX_PAGE_SIZE) {
    const keys = all.slice(from, from + MAX_PAGE_SIZE);
    items.push(...found(await ask<Data>(context, query, { keys })));
  }
  return items;
}

const VISIBLE = 'query ($keys: [ID!]!) { patientsByIds(ids: $keys) { id } }';

/** A reference to a patient is not a permission, so the patient's owner is asked. */
export function visiblePatientIds(context: Context, ids: readonly string[]): Promise<string[]> {
  type Data = { patientsByIds: { id: string }[] };
  return askByPage(context, VISIBLE, ids, (data: Data) => data.patientsByIds.map(({ id }) => id));
}

const MEMBERS = `query ($keys: [ID!]!) {
  hospitals(ids: $keys, first: ${MAX_PAGE_SIZE}) { nodes { id isMember } }
}`;

/** Those of the hospitals that are members today. */
export function membersAmong(context: Context, ids: readonly string[]): Promise<string[]> {
  type Data = { hospitals: { nodes: { id: string; isMember: boolean }[] } };
  return askByPage(context, MEMBERS, [...new Set(ids)], ({ hospitals }: Data) =>
    hospitals.nodes.filter(({ isMember }) => isMember).map(({ id }) => id),
  );
}
