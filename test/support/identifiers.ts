// What counts as the API's own words, which no screen or Japanese message may show.
import { isEnumType, isIntrospectionType } from 'graphql';
import { publicSchema } from './operations.ts';

/** They look like identifiers, but are what people in the trade read and say. */
const TRADE_WORDS = new Set('AED CPR DMAT FHIR SMS Shift_JIS iOS iPad iPhone mmHg'.split(' '));

const ENUM_VALUES = new Set(
  Object.values(publicSchema.getTypeMap())
    .filter((type) => isEnumType(type) && !isIntrospectionType(type))
    .flatMap((type) => type.getValues().map(({ name }) => name)),
);

const ADDRESS = /https?:\/\/[!-~]+|[\w.+-]+@[\w.-]+/g;
const ISO_TIMESTAMP = /\d{4}-\d\d-\d\dT\d\d:\d\d/g;
const CAMEL_CASE = /^[a-z][a-z\d]*([A-Z][a-z\d]+)+$/;
const SNAKE_CASE = /^[A-Za-z]+(_[A-Za-z]+)+$/;

/** The Latin words of a text, apart from those in an address. */
export const latinWordsIn = (text) =>
  (text.replace(ADDRESS, ' ').match(/\w+/g) ?? []).filter(
    (word) => /^[A-Za-z]/.test(word) && !TRADE_WORDS.has(word),
  );

/** The enum values, names from code and ISO timestamps in a text. */
export function identifiersIn(text) {
  const names = latinWordsIn(text).filter(
    (word) => ENUM_VALUES.has(word) || CAMEL_CASE.test(word) || SNAKE_CASE.test(word),
  );
  return [...new Set([...names, ...(text.match(ISO_TIMESTAMP) ?? [])])];
}
