// A row's value in a dimension is a key: one character that sorts it, then the value. Keys are never
// null, so the same expression groups, orders, filters and resumes a list.
import type { StatisticsGroup } from '../models.ts';
import type * as Schema from '../schema.generated.ts';

export type Dimension = Schema.StatisticsDimension;

const [VALUE, NAME, UNKNOWN] = ['0', '1', '~'];

const ACCIDENT_TYPES: Schema.AccidentType[] = [
  'FIRE',
  'NATURAL_DISASTER',
  'WATER',
  'TRAFFIC',
  'OCCUPATIONAL',
  'SPORT',
  'INJURY',
  'ASSAULT',
  'SELF_HARM',
  'ILLNESS',
  'TRANSFER',
  'OTHER',
];
const SEVERITIES: Schema.Severity[] = ['DEAD', 'CRITICAL', 'SEVERE', 'MODERATE', 'MILD', 'OTHER'];
const AGE_CLASSES: Schema.AgeClass[] = ['NEWBORN', 'INFANT', 'JUVENILE', 'ADULT', 'ELDERLY'];

const AGE_CLASS = `CASE WHEN newborn THEN 'NEWBORN' WHEN age < 7 THEN 'INFANT'
  WHEN age < 18 THEN 'JUVENILE' WHEN age < 65 THEN 'ADULT' WHEN age >= 65 THEN 'ELDERLY' END`;

type List = readonly string[] | null | undefined;

interface Definition {
  /** The key, or null where the value is unknown. */
  sql: string;
  field: keyof StatisticsGroup;
  nameField?: keyof StatisticsGroup;
  /** The lists of keys that a filter asks for. */
  wanted(filter: Schema.StatisticsFilter): List[];
}

const marked = (mark: string, values: List): List => values?.map((value) => mark + value);

function period(field: 'day' | 'month', format: string): Definition {
  const sql = `'${VALUE}' || to_char(listed_at AT TIME ZONE 'Asia/Tokyo', '${format}')`;
  return { sql, field, wanted: () => [] };
}

function coded(
  field: keyof StatisticsGroup,
  column: string,
  order: readonly string[],
  list: keyof Schema.StatisticsFilter,
): Definition {
  const keyOf = (code: string): string => String.fromCharCode(65 + order.indexOf(code)) + code;
  const cases = order.map((code) => `WHEN '${code}' THEN '${keyOf(code)}'`);
  return {
    sql: `CASE ${column} ${cases.join(' ')} END`,
    field,
    wanted: (filter) => [filter[list]?.map(keyOf)],
  };
}

function listedOrNamed(thing: 'crew' | 'hospital'): Definition {
  return {
    sql: `coalesce('${VALUE}' || ${thing}_id, '${NAME}' || ${thing}_name)`,
    field: `${thing}Id`,
    nameField: `${thing}Name`,
    wanted: (filter) => [
      marked(VALUE, filter[`${thing}Ids`]),
      marked(NAME, filter[`${thing}Names`]),
    ],
  };
}

const DIMENSIONS: Record<Dimension, Definition> = {
  DAY: period('day', 'YYYY-MM-DD'),
  MONTH: period('month', 'YYYY-MM'),
  DEPARTMENT: {
    sql: `'${VALUE}' || department_id`,
    field: 'departmentId',
    wanted: ({ departmentIds }) => [marked(VALUE, departmentIds)],
  },
  CREW: listedOrNamed('crew'),
  HOSPITAL: listedOrNamed('hospital'),
  ACCIDENT_TYPE: coded('accidentType', 'accident_type', ACCIDENT_TYPES, 'accidentTypes'),
  SEVERITY: coded('severity', 'severity', SEVERITIES, 'severities'),
  AGE_CLASS: coded('ageClass', AGE_CLASS, AGE_CLASSES, 'ageClasses'),
};

export function keySql(dimension: Dimension): string {
  return `coalesce(${DIMENSIONS[dimension].sql}, '${UNKNOWN}') COLLATE "C"`;
}

/** Each dimension that the filter narrows, with the keys that it lets through. */
export function wantedKeys(filter: Schema.StatisticsFilter): [Dimension, string[]][] {
  return (Object.keys(DIMENSIONS) as Dimension[]).flatMap((dimension): [Dimension, string[]][] => {
    const unknown = filter.unknown?.includes(dimension) ? [UNKNOWN] : null;
    const lists = [...DIMENSIONS[dimension].wanted(filter), unknown].filter((list) => list != null);
    return lists.length > 0 ? [[dimension, lists.flat()]] : [];
  });
}

export function groupOf(by: readonly Dimension[], keys: readonly string[]): StatisticsGroup {
  const known = by.flatMap((dimension, index) => {
    const { field, nameField } = DIMENSIONS[dimension];
    const key = keys[index] ?? UNKNOWN;
    return key === UNKNOWN ? [] : [[key.startsWith(NAME) ? nameField : field, key.slice(1)]];
  });
  return Object.fromEntries(known) as StatisticsGroup;
}
