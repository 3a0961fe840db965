// The municipality that a typed address names.
import { leadingPrefecture } from '../../../platform/japan.ts';

interface Named {
  code: string;
  name: string;
}

/** 大田市 is not named in 常陸大田市, and 南部町 in 姫路市南部町 is only a part of that city. */
const INSIDE_ANOTHER = /[市区町村]|(?![都道府県郡])\p{sc=Han}$/u;

/** Of namesakes, the one in the address's own prefecture, or else in `homePrefecture`. */
export function municipalityNamed(
  typed: string,
  known: readonly Named[],
  homePrefecture: string | null,
): string | null {
  const address = typed.normalize('NFKC').replace(/^[〒\d\s-]+/, '');
  const prefecture = leadingPrefecture(address);
  const rest = address.slice(prefecture?.name.length).replace(/^\s*\p{sc=Han}{1,4}郡(?!市)/u, '');
  const named = known
    .filter(({ code }) => code.startsWith(prefecture?.code ?? ''))
    .filter(({ name }) =>
      [address.slice(prefecture?.name.length), rest].some(
        (text) => text.includes(name) && !INSIDE_ANOTHER.test(text.slice(0, text.indexOf(name))),
      ),
    );
  const longest = Math.max(...named.map(({ name }) => name.length));
  const codes = [
    ...new Set(named.filter(({ name }) => name.length === longest).map(({ code }) => code)),
  ];
  const likely =
    codes.length > 1 ? codes.filter((code) => code.startsWith(homePrefecture ?? '')) : codes;
  return likely.length === 1 ? (likely[0] ?? null) : null;
}
