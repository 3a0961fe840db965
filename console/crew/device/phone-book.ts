import { useEffect } from 'react';
import { CrewAreaHospitalsDocument } from '../../api/graph.generated.ts';
import { ask } from '../../api/graph.ts';
import { useStore } from '../../api/store.ts';
import { useViewer } from '../../shell/viewer.ts';
import type { ListedHospital } from './holdings.ts';
import { change, holdings } from './storage.ts';

async function hospitalsIn(areaCode: string, after?: string | null): Promise<ListedHospital[]> {
  const { nodes, pageInfo } = (await ask(CrewAreaHospitalsDocument, { areaCode, after })).data
    .hospitals;
  return pageInfo.hasNextPage
    ? [...nodes, ...(await hospitalsIn(areaCode, pageInfo.endCursor))]
    : nodes;
}

/** Renews the phone's copy of its areas' hospitals whenever the hub comes within reach. */
export function useKeptPhoneBook(isInReach: boolean): void {
  const codes = (useViewer().crew?.areas ?? []).map(({ code }) => code).join();
  useEffect(() => {
    if (!isInReach || !codes) return;
    Promise.all(codes.split(',').map((code) => hospitalsIn(code))).then(
      (lists) => change((held) => ({ ...held, areaHospitals: lists.flat() })),
      // The last copy serves until the signal is back.
      () => undefined,
    );
  }, [isInReach, codes]);
}

/** The usual hospitals: those that this phone last dealt with, then members, then the rest. */
export function usePhoneBook(): ListedHospital[] {
  const { areaHospitals, recentHospitals } = useStore(holdings);
  const current = (recent: ListedHospital): ListedHospital =>
    areaHospitals.find(({ id }) => id === recent.id) ?? recent;
  return [
    ...new Set([
      ...recentHospitals.map(current),
      ...areaHospitals.filter(({ isMember }) => isMember),
      ...areaHospitals,
    ]),
  ];
}
