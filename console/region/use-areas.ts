import { PrefectureAreasDocument } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import type { Read } from '../api/use-read.ts';

/** A prefecture's medical areas; without one, the whole country's. */
export function useAreas(
  prefectureCode: string | null | undefined,
  skip = false,
): Read<{ code: string; name: string }[]> {
  return usePages(PrefectureAreasDocument, { prefectureCode }, (data) => data.medicalAreas, {
    all: true,
    skip,
  });
}
