import { createHash } from 'node:crypto';
import type { Cell } from '../../tables/index.ts';
import { columnsOf, LINK } from '../profiles/layout.ts';
import { sharedItems, type Profile, type TableName } from '../profiles/profile.ts';
import { rowWriter } from './cells.ts';
import type { Transport } from './transports.ts';

function digest(cells: Cell[]): string {
  return createHash('sha256').update(JSON.stringify(cells)).digest().toString('latin1', 0, 12);
}

function ownLink({
  listedAt,
  stationCode,
  dispatchNumber,
  casualtyNumber,
  patientNumber,
}: Transport): string {
  if (dispatchNumber === null) return patientNumber ?? '';
  return [listedAt.slice(0, 7), stationCode, dispatchNumber, casualtyNumber].join('/');
}

/**
 * One of a profile's two tables. An incident's patients share its main row. One whom the OA has not
 * numbered, or whose times differ from the first patient's, gets another, tied by the hub's link.
 */
export async function* linkedRows(
  transports: AsyncIterable<Transport>,
  profile: Profile,
  table: TableName,
): AsyncGenerator<Cell[], void> {
  const writerFor = (name: TableName): ((transport: Transport) => Cell[]) =>
    rowWriter(
      profile,
      Object.keys(columnsOf(profile, name)).filter((column) => column !== LINK),
    );
  const [mainCells, linkedCells] = [writerFor('main'), writerFor('linked')];
  const sharedCells = rowWriter(profile, sharedItems(profile));
  const incidents = new Map<string, string>();
  for await (const transport of transports) {
    const main = mainCells(transport);
    const [key, content] = [digest(sharedCells(transport)), digest(main)];
    const first = incidents.get(key);
    const standsApart = transport.dispatchNumber === null || (first ?? content) !== content;
    if (!standsApart) incidents.set(key, content);
    const link = standsApart ? ownLink(transport) : null;
    if (table === 'linked') yield [...linkedCells(transport), link];
    else if (standsApart || first === undefined) yield [...main, link];
  }
}
