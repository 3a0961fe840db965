import type { Area } from '../../region/use-areas.ts';
import { prefectureName } from '../../words/prefectures.ts';

/** Many prefectures have an area of the same name, such as 西部. */
export const areaName = ({ code, name }: Area): string =>
  `${prefectureName(code.slice(0, 2))} ${name}`;

export const areaOptions = (areas: readonly Area[] = []): [string, string][] =>
  areas.map((area) => [area.code, areaName(area)]);
