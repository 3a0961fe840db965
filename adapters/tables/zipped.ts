// Tables that belong together travel as one zip file.
import { Zip, ZipDeflate } from 'fflate';
import { MEBIBYTE } from '../../platform/http.ts';
import { Failure } from '../../platform/problems.ts';
import { kindOf } from './file-kind.ts';
import { MAX_ZIPPED_FILES_BYTES } from './limits.ts';
import { problems } from './messages.ts';
import { Archive, broken } from './xlsx/archive.ts';

// macOS adds a hidden twin of each file.
const TABLE_FILE = /(^|\/)[^./][^/]*\.(csv|tsv|txt|xlsx)$/;

/** The tables in a zip file. Any other file, a workbook included, stands for itself. */
export async function unzipped(file: Buffer): Promise<Buffer[]> {
  if (kindOf(file) !== 'xlsx') return [file];
  const archive = await Archive.open(file);
  const tables = archive.sizes().filter(([path]) => TABLE_FILE.test(path));
  if (tables.length === 0 || archive.has('[Content_Types].xml')) return [file];
  if (tables.reduce((sum, [, size]) => sum + size, 0) > MAX_ZIPPED_FILES_BYTES)
    throw new Failure(413, problems.ZIP_TOO_LARGE(MAX_ZIPPED_FILES_BYTES / MEBIBYTE));
  const files: Buffer[] = [];
  for (const [path, size] of tables) {
    const whole = Buffer.alloc(size);
    let filled = 0;
    for await (const bytes of archive.read(path, size)) filled += bytes.copy(whole, filled);
    if (filled !== size) throw broken();
    files.push(whole);
  }
  return files;
}

export async function* zipped(
  files: readonly { name: string; bytes: AsyncIterable<Buffer> }[],
): AsyncGenerator<Buffer, void> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const { name, bytes } of files) {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    for await (const piece of bytes) {
      part.push(piece);
      if (ready.length > 0) yield Buffer.concat(ready.splice(0));
    }
    part.push(new Uint8Array(), true);
  }
  zip.end();
  yield Buffer.concat(ready);
}
