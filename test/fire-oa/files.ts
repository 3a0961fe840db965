import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';

export const sample = (name) =>
  readFileSync(new URL(`../../examples/fire-oa/${name}`, import.meta.url));

export const csv = (...lines) => Buffer.from(`${lines.join('\r\n')}\r\n`);

export const zip = (...files) =>
  Buffer.from(zipSync(Object.fromEntries(files.map((file, index) => [`表${index}.csv`, file]))));

export const counts = ({ created, updated, unchanged }) => [created, updated, unchanged];

/** Each note as "row column CODE". */
export const listed = (notes) => notes.map(({ row, column, code }) => `${row} ${column} ${code}`);

/** The OA client of a new fire department. */
export async function newOffice(hub) {
  return hub.client('FIRE_DEPARTMENT', await hub.organisation('FIRE_DEPARTMENT'));
}

export async function stored(office, selection) {
  return (await office.query(`{ transports(first: 100) { nodes { ${selection} } } }`)).transports
    .nodes;
}

export function save(office, profile) {
  const json = Buffer.isBuffer(profile) ? profile.toString() : JSON.stringify(profile);
  return office.attempt('oaProfileSave', { json }, 'profile { name }');
}

export async function exported(office, query = '') {
  const response = await office.fetch(`/exports/fire-oa?from=2025-01-01&to=2027-12-31${query}`);
  if (!response.ok) throw new Error(await response.text());
  return Buffer.from(await response.arrayBuffer());
}

/** The sheets of two exported workbooks, in one. */
export function workbookOf(first, second) {
  const parts = unzipSync(first);
  const insert = (path, before, xml) =>
    (parts[path] = Buffer.from(
      Buffer.from(parts[path])
        .toString()
        .replace(before, xml + before),
    ));
  parts['xl/worksheets/sheet2.xml'] = unzipSync(second)['xl/worksheets/sheet1.xml'];
  insert('xl/workbook.xml', '</sheets>', '<sheet name="2" sheetId="2" r:id="second"/>');
  insert(
    'xl/_rels/workbook.xml.rels',
    '</Relationships>',
    '<Relationship Id="second" Type="/worksheet" Target="worksheets/sheet2.xml"/>',
  );
  return Buffer.from(zipSync(parts));
}
