import { catalogue, type Text } from '../../platform/problems.ts';

export const messages = catalogue({
  FILE_NOT_GEOJSON: () => ({
    ja: '地物を集めた GeoJSON として読めません。コメントがなく、途中で切れていない .geojson ファイルを送ってください。',
    en: 'The file is not a GeoJSON FeatureCollection. Send the whole .geojson file, without comments.',
  }),
  FILE_NOT_TEXT: () => ({
    ja: 'UTF-8、UTF-16、Shift_JIS のいずれの文字としても読めません。ZIP は展開し、UTF-8 の .geojson ファイルを送ってください。',
    en: 'The file is not text in UTF-8, UTF-16 or Shift_JIS. Unpack a ZIP, and send a .geojson file in UTF-8.',
  }),
  FILE_NOT_N03: () => ({
    ja: '行政区域コード（N03_007）のある地物がありません。国土数値情報の行政区域データ（N03）を送ってください。',
    en: 'No feature has a municipality code (N03_007). Send the N03 boundaries of 国土数値情報.',
  }),
  TOO_MANY_FEATURES: (max: number) => ({
    ja: `地物が ${max} 件を超えています。都道府県ごとのファイルを送ってください。`,
    en: `The file has more than ${max} features. Send one prefecture at a time.`,
  }),
  FEATURE_INVALID: () => ({
    ja: '属性のある地物ではありません。直すか、削除してください。',
    en: 'This is not a Feature with properties. Correct it, or remove it.',
  }),
  FEATURE_WITHOUT_CODE: () => ({
    ja: '行政区域コードがないため、所属未定地とみなして読み飛ばしました。',
    en: 'It has no code, so it is taken for land of no municipality (所属未定地), and skipped.',
  }),
});

export function atFeature(number: number, property: string | null, { ja, en }: Text): Text {
  return {
    ja: `${number}番目の地物${property ? `「${property}」` : ''}: ${ja}`,
    en: `Feature ${number}${property ? `, ${property}` : ''}: ${en}`,
  };
}
