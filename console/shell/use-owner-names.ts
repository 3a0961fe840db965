import { OwnerNamesDocument } from '../api/graph.generated.ts';
import { ask } from '../api/graph.ts';
import { useLoad } from '../api/use-read.ts';

interface Owned {
  organisationId: string | null;
}

const AT_ONCE = 100;

/** Names the organisation or hospital of rows that give only its id. */
export function useOwnerNames(rows: readonly Owned[] = []): (row: Owned) => string | undefined {
  const ids = [...new Set(rows.flatMap(({ organisationId }) => organisationId ?? []))];
  async function load(): Promise<{ data: Map<string | null, string> }> {
    const names = new Map<string | null, string>(ids.map((id) => [id, '（廃止済み）']));
    for (let from = 0; from < ids.length; from += AT_ONCE) {
      const { data } = await ask(OwnerNamesDocument, { ids: ids.slice(from, from + AT_ONCE) });
      for (const { id, name } of [...data.organisations.nodes, ...data.hospitals.nodes])
        names.set(id, name);
    }
    return { data: names };
  }
  const { data } = useLoad(ids.join(), load, { keep: true });
  return ({ organisationId }) => data?.get(organisationId);
}
