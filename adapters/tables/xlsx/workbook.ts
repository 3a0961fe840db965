import { posix } from 'node:path';
import { Failure } from '../../../platform/problems.ts';
import type { Grid } from '../grid.ts';
import { MAX_ZIP_ENTRIES } from '../limits.ts';
import { problems } from '../messages.ts';
import { Archive, broken, tooLarge } from './archive.ts';
import { readNumberFormats } from './number-formats.ts';
import { sheetGrid } from './sheet-grid.ts';
import { readSharedStrings } from './strings.ts';
import { localName, readXml } from './xml.ts';

interface Relationship {
  kind: string;
  path: string;
}

/** The visible sheets in the order of their tabs. None is unpacked until it is iterated. */
export async function visibleSheets(file: Buffer): Promise<Grid[]> {
  const archive = await Archive.open(file);
  const path = pathOf(await relationshipsOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!archive.has(path) || !/workbook[^/]*\.xml$/i.test(path)) {
    throw new Failure(422, problems.FILE_NOT_A_TABLE('zip, .ods, .xlsb, .docx'));
  }
  const parts = await relationshipsOf(archive, path);
  const sheets = new Set<string>();
  let from1904 = false;
  await readXml(archive, path, {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      if (name !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
      const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
      const part = parts.get(id ?? '');
      if (!part) throw broken();
      if (part.kind === 'worksheet') sheets.add(part.path);
    },
  });
  const strings = await readSharedStrings(archive, pathOf(parts, 'sharedStrings'));
  const formats = await readNumberFormats(archive, pathOf(parts, 'styles'));
  return [...sheets].map((sheet) => sheetGrid(archive, sheet, { strings, formats, from1904 }));
}

async function relationshipsOf(archive: Archive, part: string): Promise<Map<string, Relationship>> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const found = new Map<string, Relationship>();
  if (!archive.has(list)) return found;
  await readXml(archive, list, {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      const path = posix.resolve('/', folder, Target).slice(1);
      if (found.set(Id, { kind: posix.basename(Type), path }).size > MAX_ZIP_ENTRIES) {
        throw tooLarge();
      }
    },
  });
  return found;
}

function pathOf(relationships: Map<string, Relationship>, kind: string): string | undefined {
  return [...relationships.values()].find((each) => each.kind === kind)?.path;
}
