import { groupBy } from '../../../platform/group-by.ts';
import { messages } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { normalised } from '../register/details.ts';
import { Hospitals, type Hospital } from '../register/tables.ts';
import type { Resolvers } from '../schema.generated.ts';

const MAX_NAMES = 2000;

async function findNamesakes(
  { db }: Context,
  names: readonly string[],
): Promise<{ name: string; hospitals: Hospital[] }[]> {
  if (names.length > MAX_NAMES) throw refusal(messages.TOO_MANY(MAX_NAMES), 'names');
  const found = await db
    .createQueryBuilder(Hospitals, 'hospital')
    .where("split_part(hospital.searchText, ' ', 1) = ANY(:keys)", { keys: names.map(normalised) })
    .orderBy('hospital.serial')
    .getMany();
  const byName = groupBy(found, ({ name }) => normalised(name));
  return [...new Set(names)].map((name) => ({
    name,
    hospitals: byName.get(normalised(name)) ?? [],
  }));
}

export const resolvers: Resolvers = {
  Query: { hospitalsByNames: (_, { names }, context) => findNamesakes(context, names) },
};
