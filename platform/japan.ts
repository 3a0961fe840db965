import { z } from 'zod';
import { between, formatted, otherwise } from './input.ts';
import { messages } from './messages.ts';

/** In the order of their JIS X 0401 codes, 01 to 47. */
const PREFECTURES = `
  北海道 青森県 岩手県 宮城県 秋田県 山形県 福島県 茨城県 栃木県 群馬県
  埼玉県 千葉県 東京都 神奈川県 新潟県 富山県 石川県 福井県 山梨県 長野県
  岐阜県 静岡県 愛知県 三重県 滋賀県 京都府 大阪府 兵庫県 奈良県 和歌山県
  鳥取県 島根県 岡山県 広島県 山口県 徳島県 香川県 愛媛県 高知県 福岡県
  佐賀県 長崎県 熊本県 大分県 宮崎県 鹿児島県 沖縄県`
  .trim()
  .split(/\s+/);

/** The prefecture whose name the text begins with. */
export function leadingPrefecture(text: string): { code: string; name: string } | undefined {
  const index = PREFECTURES.findIndex((name) => text.startsWith(name));
  const name = PREFECTURES[index];
  return name ? { code: String(index + 1).padStart(2, '0'), name } : undefined;
}

export function prefectureName(code: string): string | undefined {
  return PREFECTURES[Number(code) - 1];
}

const PREFECTURE_CODE = '(0[1-9]|[1-3]\\d|4[0-7])';

export const prefectureCode = formatted(
  new RegExp(`^${PREFECTURE_CODE}$`),
  '2 桁の都道府県コード（01〜47）',
  'a two-digit prefecture code, 01 to 47',
);

export const areaCode = formatted(
  new RegExp(`^${PREFECTURE_CODE}\\d\\d$`),
  '4 桁の二次医療圏コード（例 2208）',
  'a four-digit medical area code, such as 2208',
);

function e164(written: string): string {
  return written.replace(/[\s().-]/g, '').replace(/^(\+810?|0)/, '+81');
}

/** A Japanese number as people write it, with plain digits and hyphens. */
export const writtenPhoneNumber = z
  .string()
  .transform((value) =>
    value
      .normalize('NFKC')
      .replace(/[\p{Dash}ー]/gu, '-')
      .trim(),
  )
  .refine(
    (value) => value.length <= 30 && /^\+81[1-9]\d{8,9}$/.test(e164(value)),
    otherwise(
      messages.INVALID_VALUE(
        '市外局番からの電話番号（例 053-000-0000）',
        'a Japanese phone number with its area code, such as 053-000-0000',
      ),
    ),
  );

/** The same number as E.164: 090-1234-5678 is +819012345678. */
export const phoneNumber = writtenPhoneNumber.transform(e164);

export interface Position {
  latitude: number;
  longitude: number;
}

// The bounds take in Japan's outermost islands, and so catch swapped coordinates.
const inJapan = z.object({ latitude: between(20, 46), longitude: between(122, 154) });

/** Lists and receivers without a fix give 0,0 for a position that they do not know. */
export const position: z.ZodType<Position | null> = z
  .object({ latitude: z.number(), longitude: z.number() })
  .nullable()
  .transform((given) => (given?.latitude === 0 && given.longitude === 0 ? null : given))
  .pipe(inJapan.nullable());

export interface Coordinates {
  latitude: number | null;
  longitude: number | null;
}

export function positionOf({ latitude, longitude }: Coordinates): Position | null {
  return latitude === null || longitude === null ? null : { latitude, longitude };
}

/** The columns to set for a position in an input; none if it was left out. */
export function coordinatesOf(given: Position | null | undefined): Partial<Coordinates> {
  return given === null ? { latitude: null, longitude: null } : { ...given };
}

export const KM_PER_DEGREE = 111.195;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Along the great circle. */
export function kilometresBetween(a: Position, b: Position): number {
  const haversine =
    Math.sin(radians(b.latitude - a.latitude) / 2) ** 2 +
    Math.cos(radians(a.latitude)) *
      Math.cos(radians(b.latitude)) *
      Math.sin(radians(b.longitude - a.longitude) / 2) ** 2;
  return (2 * Math.asin(Math.sqrt(haversine)) * KM_PER_DEGREE) / radians(1);
}

/** Without the widths, spaces and cases that typists mix. For comparing, never for storing. */
export function plainName(name: string): string {
  return name.normalize('NFKC').replace(/\s/g, '').toLowerCase();
}
