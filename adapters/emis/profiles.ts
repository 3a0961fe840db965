import { ask } from '../../platform/graph/port.ts';
import { Failure } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import { FLATTENED, REPORTED_TIME, type Column } from './columns.ts';
import { messages } from './messages.ts';

type Mapping = Pick<Column, 'item' | 'yes' | 'no' | 'notReported'> & { header: string };

const PROFILE = `query ($name: String!) {
  emisProfile(name: $name) { columns { item header yes no notReported } }
}`;

/** The columns of the caller's profile of this name; without a name, the flattened layout's. */
export async function columnsOf(context: Context, name?: string): Promise<readonly Column[]> {
  if (name === undefined) return FLATTENED;
  type Data = { emisProfile: { columns: Mapping[] } | null };
  const data = /^[\w-]+$/.test(name) ? await ask<Data>(context, PROFILE, { name }) : undefined;
  if (!data?.emisProfile)
    throw new Failure(400, { ...messages.PROFILE_UNKNOWN(name), field: ['profile'] });
  return data.emisProfile.columns.map(({ header, ...mapping }) => {
    const standard = [...FLATTENED, REPORTED_TIME].find(({ item }) => item === mapping.item);
    if (!standard) throw new Error(`No column holds ${mapping.item}`);
    return { ...standard, ...mapping, headers: [header] };
  });
}
