import { PrefectureAreasDocument } from '../api/graph.generated.ts';
import { usePages, type Pages } from '../api/use-pages.ts';

export type Area = { code: string; name: string };

/** A prefecture's medical areas; without one, the whole country's. */
export function useAreas(prefectureCode?: string | null, skip = false): Pages<Area> {
  return usePages(PrefectureAreasDocument, { prefectureCode }, (data) => data.medicalAreas, {
    all: true,
    skip,
  });
}
