import { plainName } from '../../../platform/japan.ts';
import { refusal, Refusal, type Problem } from '../../../platform/problems.ts';
import { coherenceFaults } from './coherence.ts';
import { CODED, CONSTANT, ITEMS, TIME_PARTS, TIMES, VALUES } from './items.ts';
import { at, messages } from './messages.ts';

export const NAME = /^[a-z0-9][a-z0-9-]{0,39}$/;

// Room for some thousands of hospital codes.
const MAX_CHARACTERS = 200_000;
const MAX_FAULTS = 50;
const KEYS = 'name description era columns linked codes constants unusedHeaders'.split(' ');
const ITEM_LIST = [...VALUES, ...TIMES, ...TIME_PARTS.map((part) => `calledAt.${part}`), '…'];

type Path = readonly string[];
type Faults = Generator<Problem, void, undefined>;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string =>
  typeof value === 'string' && /^[^\0\p{Cs}]{1,200}$/u.test(value.trim());
const invalid = (path: Path, ja: string, en: string): Problem =>
  at(path, messages.PROFILE_VALUE_INVALID(ja, en));

/** Checks that the value is an object with only known keys, and each of its entries. */
function* entryFaults(
  path: Path,
  value: unknown,
  known: readonly string[] | null,
  faultsOf: (path: Path, key: string, inner: unknown) => Iterable<Problem>,
): Faults {
  if (!isObject(value)) return yield invalid(path, 'オブジェクト { … } ', 'an object, { … }');
  for (const [key, inner] of Object.entries(value)) {
    if (!known || known.includes(key)) yield* faultsOf([...path, key], key, inner);
    else
      yield at([...path, key], messages.PROFILE_KEY_UNKNOWN(known === ITEMS ? ITEM_LIST : known));
  }
}

function columnFaults(path: Path, columns: unknown): Faults {
  const taken = new Map<string, string>();
  return entryFaults(path, columns, ITEMS, function* (place, item, header): Faults {
    const spellings: unknown[] = Array.isArray(header) ? header : [header];
    if (spellings.length === 0 || !spellings.every(isText))
      return yield invalid(
        place,
        '列の見出しか、その配列',
        "the column's header, or a list of them",
      );
    for (const form of spellings.map((text) => plainName(text).replaceAll('年令', '年齢'))) {
      const other = taken.get(form) ?? item;
      if (other !== item) yield at(place, messages.PROFILE_HEADER_REPEATED(other));
      taken.set(form, item);
    }
  });
}

function* meaningFaults(path: Path, item: string, meaning: unknown): Faults {
  const words = CODED[item];
  if (words && !words.includes(meaning as string))
    yield invalid(path, `${words.join('、')} のいずれか`, `one of ${words.join(', ')}`);
  else if (!isText(meaning))
    yield invalid(path, '1～200 文字の文字列', 'a text of 1 to 200 characters, in quotes');
}

function codeFaults(path: Path, item: string, list: unknown): Faults {
  const taken = new Map<string, string>();
  return entryFaults(path, list, null, function* (place, code, meaning): Faults {
    const form = plainName(code).replace(/^0+(?=\d+$)/, '');
    const other = taken.get(form);
    if (!isText(code)) yield invalid(place, '空でないコード', 'a code that is not blank');
    if (other !== undefined) yield at(place, messages.PROFILE_CODE_REPEATED(other));
    taken.set(form, code);
    if (meaning !== null) yield* meaningFaults(place, item, meaning);
  });
}

function* shapeFaults(profile: unknown): Faults {
  yield* entryFaults([], profile, KEYS, () => []);
  if (!isObject(profile)) return;
  const { name, era, columns, linked, codes = {}, constants = {} } = profile;
  if (typeof name !== 'string' || !NAME.test(name) || name === 'standard')
    yield invalid(
      ['name'],
      '英小文字・数字・ハイフンで 40 文字までの名前（"standard" 以外）',
      'a name of up to 40 small letters, digits and hyphens, other than "standard"',
    );
  if (era !== undefined && era !== '令和' && era !== '平成')
    yield invalid(['era'], '令和 か 平成 ', '"令和" or "平成"');
  yield* columnFaults(['columns'], columns);
  if (linked !== undefined) yield* entryFaults(['linked'], linked, ['columns'], () => []);
  if (isObject(linked)) yield* columnFaults(['linked', 'columns'], linked.columns);
  yield* entryFaults(['codes'], codes, Object.keys(CODED), codeFaults);
  yield* entryFaults(['constants'], constants, CONSTANT, meaningFaults);
}

function parseJson(text: string): unknown {
  if (text.length > MAX_CHARACTERS)
    throw refusal(messages.PROFILE_TOO_LARGE(MAX_CHARACTERS), 'json');
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw refusal(messages.PROFILE_NOT_JSON((error as Error).message.toWellFormed()), 'json');
  }
}

/** Refuses with one problem for each fault, which names its path. */
export function parseProfile(text: string): { name: string; json: string } {
  const parsed = parseJson(text);
  const faults = [...shapeFaults(parsed)];
  const profile = parsed as Parameters<typeof coherenceFaults>[0] & { name: string };
  const [first, ...others] = faults.length > 0 ? faults : coherenceFaults(profile);
  if (first) throw new Refusal([first, ...others.slice(0, MAX_FAULTS - 1)]);
  return { name: profile.name, json: text.replace(/^\ufeff/, '') };
}
