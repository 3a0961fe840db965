import { catalogue } from '../../../platform/problems.ts';

export const messages = catalogue({
  MUNICIPALITY_CODE_INVALID: () => ({
    ja: '行政区域コードは、都道府県コードで始まる 5 桁の数字にしてください（例 22101）。',
    en: "Give the code as five digits that begin with the prefecture's, such as 22101.",
  }),
  MUNICIPALITY_NAME_INVALID: (max: number) => ({
    ja: `市区町村名を ${max} 文字以内で入力してください。`,
    en: `Give the municipality's name, in at most ${max} characters.`,
  }),
  GEOMETRY_INVALID: () => ({
    ja: '形状は、面積のある Polygon か MultiPolygon にしてください。各リングには 3 点以上が必要です。',
    en: 'Give a Polygon or MultiPolygon that has an area, with at least three points in each ring.',
  }),
  GEOMETRY_OUTSIDE_JAPAN: () => ({
    ja: '座標が日本の範囲外です。平面直角座標ではなく、経度、緯度の順の度で指定してください。',
    en: 'A point is outside Japan. Give degrees, longitude first, and not projected coordinates.',
  }),
  BOUNDARY_KEPT: (name: string) => ({
    ja: `${name}には取り込めない部分があるため、登録済みの境界を残しました。直して取り込み直してください。`,
    en: `A part of ${name} was rejected, so its known boundary stays. Correct it and import again.`,
  }),
  MUNICIPALITY_REPLACED: (old: string, successor: string) => ({
    ja: `${old}はファイルになく、その区域が${successor}に含まれるため、廃止されたものとして削除します。`,
    en: `${old} is not in the file and its land is in ${successor}, so it is removed as abolished.`,
  }),
});
