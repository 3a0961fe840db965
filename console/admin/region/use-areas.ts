import { AdminAreasDocument, type AdminAreasQuery } from '../../api/graph.generated.ts';
import { usePages, type Pages } from '../../api/use-pages.ts';
import { prefectureName } from '../../words/prefectures.ts';

export type Area = AdminAreasQuery['medicalAreas']['nodes'][number];

export const useAreas = (): Pages<Area> =>
  usePages(AdminAreasDocument, {}, (data) => data.medicalAreas, { all: true });

/** Many prefectures have an area of the same name, such as 西部. */
export const areaName = ({ code, name }: Pick<Area, 'code' | 'name'>): string =>
  `${prefectureName(code.slice(0, 2))} ${name}`;

export const areaOptions = (areas: readonly Area[] = []): [string, string][] =>
  areas.map((area) => [area.code, areaName(area)]);
