import { writtenPhoneNumber } from '../../../platform/japan.ts';
import { bareDigits } from './digits.ts';

/** Undefined for what is no phone number. */
export function readPhone(written: string): string | undefined {
  const first = written.normalize('NFKC').replace(/\s*\(?(代表?|直通)\)?$/, '');
  // A spreadsheet drops the leading zero of a number that has no hyphens.
  return writtenPhoneNumber.safeParse(bareDigits(first).replace(/^(?=[1-9]\d{8,9}$)/, '0')).data;
}
