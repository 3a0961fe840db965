import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { date } from '../../../platform/input.ts';
import { Failure } from '../../../platform/problems.ts';
import { problems } from '../messages.ts';
import { zipped } from '../zipped.ts';
import type { Sheet } from './sheet.ts';
import { XLSX_TYPE } from './workbook-parts.ts';
import { writeTable, type FileFormat } from './write-table.ts';

/** The query parameters that every export takes. */
export const EXPORT_PARAMETERS = ['from', 'to', 'format', 'encoding'];

export interface ExportRequest {
  /** Both days are included, in Japan time. */
  from: string;
  to: string;
  format: FileFormat;
}

const CONTENT_TYPES: Record<FileFormat, string> = {
  xlsx: XLSX_TYPE,
  'csv-utf-8': 'text/csv; charset=utf-8',
  'csv-cp932': 'text/csv; charset=Windows-31J',
};

function refuse(name: string, ja: string, en: string): never {
  throw new Failure(400, { ...problems.PARAMETER_INVALID(name, ja, en), field: [name] });
}

function dayOf(name: 'from' | 'to', value: unknown): string {
  return (
    date.safeParse(value).data ??
    refuse(
      name,
      `${name === 'from' ? '開始日' : '終了日'}には、実在する日付（例 2027-01-05）`,
      'a real date, as YYYY-MM-DD',
    )
  );
}

export function exportRequestOf(request: FastifyRequest): ExportRequest {
  const query = request.query as Record<string, unknown>;
  const { format = 'csv', encoding = 'utf-8' } = query;
  const [from, to] = [dayOf('from', query.from), dayOf('to', query.to)];
  if (to < from) refuse('to', '終了日には、開始日以降の日付', 'a date that is not before from');
  if (format !== 'csv' && format !== 'xlsx')
    refuse('format', '形式には、"csv" か "xlsx" ', 'csv or xlsx');
  if (encoding !== 'utf-8' && encoding !== 'cp932')
    refuse('encoding', '文字コードには、"utf-8" か "cp932" ', 'utf-8 or cp932');
  return { from, to, format: format === 'xlsx' ? format : `csv-${encoding}` };
}

/**
 * Streams the sheet as a download; `fileName` is ASCII, without an extension. A failure in the first
 * rows is an ordinary error. A later one breaks the connection, so no short file passes for whole.
 */
export function sendTable(
  reply: FastifyReply,
  sheet: Sheet,
  format: FileFormat,
  fileName: string,
): Promise<FastifyReply> {
  const name = `${fileName}.${extensionOf(format)}`;
  return send(reply, writeTable(sheet, format), CONTENT_TYPES[format], name);
}

/** Like `sendTable`, as a zip file that holds a file for each sheet, named after it. */
export function sendTables(
  reply: FastifyReply,
  sheets: readonly Sheet[],
  format: FileFormat,
  fileName: string,
): Promise<FastifyReply> {
  const files = sheets.map((sheet) => ({
    name: `${sheet.name}.${extensionOf(format)}`,
    bytes: writeTable(sheet, format),
  }));
  return send(reply, zipped(files), 'application/zip', `${fileName}.zip`);
}

function extensionOf(format: FileFormat): string {
  return format === 'xlsx' ? 'xlsx' : 'csv';
}

async function send(
  reply: FastifyReply,
  file: AsyncGenerator<Buffer, void>,
  type: string,
  name: string,
): Promise<FastifyReply> {
  const first = await file.next();
  const body = Readable.from(file, { objectMode: false });
  if (!first.done) body.unshift(first.value);
  return reply
    .type(type)
    .header('content-disposition', `attachment; filename="${name}"`)
    .header('cache-control', 'no-store')
    .send(body);
}
