import { EntitySchema, type ColumnType, type EntitySchemaColumnOptions } from 'typeorm';

type Stored =
  'uuid' | 'text' | 'integer' | 'float8' | 'boolean' | 'timestamptz' | 'bytea' | 'jsonb';
/** The database fills in `serial`, a number by which lists are paged, and `computed`, a text. */
type Column = Stored | `${'uuid' | 'text'}[]` | 'serial' | 'computed';

function columnOptions(property: string, column: Column): EntitySchemaColumnOptions {
  const name = property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  if (column === 'serial') {
    const transformer = { from: Number, to: (value: unknown): unknown => value };
    return { name, type: 'bigint', insert: false, update: false, transformer };
  }
  if (column === 'computed') return { name, type: 'text', insert: false, update: false };
  const type = column.replace('[]', '') as ColumnType;
  return { name, type, array: column.endsWith('[]'), nullable: true };
}

/** Maps a row type onto a table that a migration made: `crewId` is the column `crew_id`. */
export function table<Row extends object>(
  qualifiedName: `${string}.${string}`,
  columns: Record<keyof Row & string, Column>,
  primaryKey: readonly string[] = ['id'],
): EntitySchema<Row> {
  const [schema, tableName] = qualifiedName.split('.');
  const options = Object.entries<Column>(columns).map(([property, column]) => [
    property,
    {
      ...columnOptions(property, column),
      ...(primaryKey.includes(property) && { primary: true, nullable: false }),
    },
  ]);
  return new EntitySchema<Row>({
    name: qualifiedName.replace('.', '_'),
    schema,
    tableName,
    columns: Object.fromEntries(options) as EntitySchema<Row>['options']['columns'],
  });
}

export function nameOf<Row>({ options }: EntitySchema<Row>): string {
  return `${options.schema}.${options.tableName}`;
}

/** Selects rows as TypeORM would give them, for the reads where its mapping costs too much. */
export function columnsOf<Row>({ options }: EntitySchema<Row>, alias: string): string {
  return Object.entries(options.columns as Record<string, EntitySchemaColumnOptions>)
    .map(([property, { name, type }]) => {
      return `${alias}."${name}"${type === 'bigint' ? '::float8' : ''} AS "${property}"`;
    })
    .join(', ');
}

/** A row type from its columns' types, all of which may be null. */
export type Nullable<Fields> = { [Name in keyof Fields]: Fields[Name] | null };

/** An INSERT of the rows in the JSON array `$1`: one text however many they are, and no mapping. */
export function insertFromJson<Row>(table: EntitySchema<Row>): string {
  const columns = Object.entries(
    table.options.columns as Record<string, EntitySchemaColumnOptions>,
  ).filter(([, { insert }]) => insert !== false);
  const names = columns.map(([, { name }]) => `"${name}"`);
  const given = columns.map(
    ([property, { type, array }]) => `"${property}" ${type as Stored}${array ? '[]' : ''}`,
  );
  return `INSERT INTO ${nameOf(table)} (${names.join(', ')})
    SELECT * FROM json_to_recordset($1) AS given (${given.join(', ')})`;
}
