import { plainName } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { messages } from '../messages.ts';
import { ownCrews } from '../ports.ts';

/** Never by a part of the name: 北救急隊 and 浜北救急隊 are different crews. */
export async function crewIdsNamed(context: Context, names: readonly string[]): Promise<string[]> {
  if (names.length === 0) return [];
  const crews = await ownCrews(context);
  return names.map((name, index) => {
    const alike = crews.filter((crew) => plainName(crew.name) === plainName(name));
    const crew = alike.length === 1 ? alike[0] : alike.find((each) => each.name === name);
    if (crew) return crew.id;
    const problem = alike.length > 1 ? messages.CREW_AMBIGUOUS(name) : messages.CREW_UNKNOWN(name);
    throw refusal(problem, 'crewNames', String(index));
  });
}
