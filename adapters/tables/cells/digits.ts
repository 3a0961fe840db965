const FORMATTED = /^'?(\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.0+)?$/;
const SCIENTIFIC = /^([1-9])\.(\d+)e\+?(\d+)$/;

/**
 * The digits of a code, date, time or phone number that a program has taken for a number and written
 * as `2,208`, `2208.0` or `2.208E+03`. Any other plain text, a rounded number too, stays as it is.
 */
export function bareDigits(form: string): string {
  const formatted = FORMATTED.exec(form)?.[1];
  if (formatted) return formatted.replaceAll(',', '');
  const [, first, rest = '', exponent] = SCIENTIFIC.exec(form) ?? [];
  return first && rest.length === Number(exponent) ? first + rest : form;
}
