import type { FastifyRequest } from 'fastify';
import { isId } from '../../platform/input.ts';
import { Failure } from '../../platform/problems.ts';
import type { TABLES } from './figures.ts';
import { DIMENSIONS, type Dimension } from './groups.ts';
import { ACCIDENT_TYPES, AGE_CLASSES, SEVERITIES } from '../tables/labels.ts';
import { messages } from './messages.ts';

// The graph's limit, checked here so that the answer names the parameter.
const MAX_VALUES = 100;

export interface Selection {
  table: keyof typeof TABLES;
  by: Dimension[];
  filter: Record<string, string[]>;
}

type Reader = (name: string, given: string[]) => string[];

function refuse(name: string, ja: string, en: string): never {
  throw new Failure(400, { ...messages.PARAMETER_INVALID(name, ja, en), field: [name] });
}

const split = (given: string[]): string[] =>
  given.flatMap((list) => list.split(',').map((value) => value.trim()));

const ids: Reader = (name, given) =>
  split(given).map((value) => (isId(value) ? value : refuse(name, 'ハブの ID', "the hub's ids")));

// A name may hold a comma, so several names repeat the parameter.
const names: Reader = (name, given) =>
  given.map((value) => (value && !value.includes('\0') ? value : refuse(name, '名称', 'a name')));

function codes(known: object): Reader {
  const list = Object.keys(known).join(', ');
  return (name, given) =>
    split(given)
      .map((value) => value.toUpperCase())
      .map((code) =>
        Object.hasOwn(known, code) ? code : refuse(name, `${list} のいずれか`, `any of ${list}`),
      );
}

/** Named as the fields of the graph's `StatisticsFilter`. */
const FILTERS: Record<string, Reader> = {
  departmentIds: ids,
  crewIds: ids,
  crewNames: names,
  hospitalIds: ids,
  hospitalNames: names,
  accidentTypes: codes(ACCIDENT_TYPES),
  severities: codes(SEVERITIES),
  ageClasses: codes(AGE_CLASSES),
  unknown: codes(DIMENSIONS),
};

export const PARAMETERS = ['table', 'by', ...Object.keys(FILTERS)];

export function selectionOf(request: FastifyRequest): Selection {
  const query = request.query as Record<string, string | string[] | undefined>;
  function read(name: string, reader: Reader): string[] {
    const values = reader(name, [query[name] ?? []].flat());
    if (values.length <= MAX_VALUES) return values;
    return refuse(name, `${MAX_VALUES} 件以内の値`, `at most ${MAX_VALUES} values`);
  }

  const { table = 'transports' } = query;
  if (table !== 'transports' && table !== 'acceptance')
    refuse('table', 'transports か acceptance', 'transports or acceptance');
  const given = Object.entries(FILTERS).filter(([name]) => query[name] !== undefined);
  return {
    table,
    by: read('by', codes(DIMENSIONS)) as Dimension[],
    filter: Object.fromEntries(given.map(([name, reader]) => [name, read(name, reader)])),
  };
}
