import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { NewRow } from '../../../platform/database/rows.ts';
import { email, formatted, requiredText, text } from '../../../platform/input.ts';
import {
  areaCode,
  coordinatesOf,
  leadingPrefecture,
  position,
  prefectureCode,
  writtenPhoneNumber,
} from '../../../platform/japan.ts';
import type { Hospital } from './tables.ts';

export type Entry = NewRow<Hospital>;

export const details = z.object({
  name: requiredText(200),
  nameKana: text(300),
  address: text(300),
  prefectureCode: prefectureCode.nullish(),
  areaCode: areaCode.nullish(),
  position: position.optional(),
  phone: writtenPhoneNumber.nullish(),
  email: email.nullish(),
  nationalListId: formatted(
    /^[0-9A-Za-z]{1,20}$/,
    '英数字 20 桁までの ID',
    'an ID of up to 20 letters and digits',
  ).nullish(),
  institutionCode: formatted(
    /^\d{10}$/,
    '10 桁の医療機関コード',
    'a ten-digit institution code',
  ).nullish(),
  emisCode: formatted(
    /^(?!0+$)[0-9A-Za-z]{1,20}$/,
    '英数字 20 桁までの機関コード',
    'an EMIS code of up to 20 letters and digits',
  ).nullish(),
  isDisasterBase: z.boolean().nullish(),
  isCriticalCareCentre: z.boolean().nullish(),
  hasDmat: z.boolean().nullish(),
});

export type Details = z.output<typeof details>;

/** For comparing and searching only: width, case, spaces, hyphens and the kind of kana are ignored. */
export function normalised(value: string): string {
  return value
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/\p{Dash}|(?<=\d)ー/gu, '-')
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));
}

/** A spreadsheet drops a code's leading zeros, and it is still the same code. */
export function withoutLeadingZeros(code: string | null | undefined): string | undefined {
  return code?.replace(/^0+/, '');
}

export function withDetails(
  entry: Entry,
  { position: where, ...changes }: Partial<Details>,
): Entry {
  const next = { ...entry, ...changes, ...coordinatesOf(where) };
  next.prefectureCode ??=
    leadingPrefecture(next.address ?? '')?.code ?? next.areaCode?.slice(0, 2) ?? null;
  next.searchText = `${normalised(next.name)} ${normalised(next.nameKana ?? '')}`;
  return next;
}

export function newEntry(given: Details): Entry {
  const unknown = {
    nameKana: null,
    address: null,
    prefectureCode: null,
    areaCode: null,
    latitude: null,
    longitude: null,
    isDisasterBase: null,
    isCriticalCareCentre: null,
    hasDmat: null,
  };
  const uncoded = {
    phone: null,
    email: null,
    nationalListId: null,
    institutionCode: null,
    emisCode: null,
    archivedAt: null,
  };
  return withDetails({ id: randomUUID(), name: '', searchText: '', ...unknown, ...uncoded }, given);
}
