import { prefectureName } from './japan.ts';

export interface Municipality {
  code: string;
  name: string;
  prefectureCode: string;
  prefectureName: string;
}

/** A municipality's code (JIS X 0402) begins with its prefecture's. */
export function municipalityOf({ code, name }: { code: string; name: string }): Municipality {
  const prefectureCode = code.slice(0, 2);
  return { code, name, prefectureCode, prefectureName: prefectureName(prefectureCode) ?? '' };
}
