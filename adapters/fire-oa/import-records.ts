import { setImmediate as letOthersRun } from 'node:timers/promises';
import { tell } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import {
  GRAPH_REPORT,
  quote,
  type GraphReport,
  type ImportReport,
  type Remark,
} from '../tables/index.ts';
import type { TransportRecord } from './items.ts';
import { readEntries, type Entries, type Entry } from './read/entries.ts';
import type { Notes, Place } from './read/notes.ts';

export interface ImportOptions {
  dryRun?: boolean;
  /** By default, the one that fits the header. */
  profile?: string;
  /** The other of two linked tables, in either order. */
  linked?: Buffer;
  onProgress?: (rowsDone: number) => void;
}

type GraphNote = GraphReport['rejected'][number];

// The graph says these once for each name in a batch, and a year has hundreds of batches.
const ABOUT_A_NAME = /^(CREW|HOSPITAL)_(UNKNOWN|AMBIGUOUS)$/;

const IMPORT = `mutation ($input: TransportsImportInput!) {
  transportsImport(input: $input) { ${GRAPH_REPORT} userErrors { code field message } }
}`;

/** Where the graph does not quote the value, it is put in front: a time with the day that it was given. */
function remarkOf({ code, field, message }: GraphNote, record?: TransportRecord): Remark<string> {
  const column = field?.[0];
  const value = record?.[column ?? ''];
  const isShown = typeof value === 'string' || typeof value === 'number';
  const shown = isShown ? String(value).replace(/^([\d-]{10})T(.{8})\+09:00$/, '$1 $2') : undefined;
  const text =
    shown === undefined || message.includes(`「${shown}」`) || message.includes(`"${shown}"`)
      ? message
      : `${quote(shown)}: ${message}`;
  return { column, problem: { code, text: { ja: text, en: text } } };
}

function noteOutcome(report: GraphReport, batch: Entry[], notes: Notes): void {
  const entries = new Map(batch.map((entry) => [entry.place.row, entry]));
  const placed = (note: GraphNote): [Place, Remark<string>] => {
    const entry = entries.get(note.row);
    return [entry?.place ?? { row: note.row }, remarkOf(note, entry?.record)];
  };
  for (const note of report.rejected) notes.reject(...placed(note));
  for (const note of report.warnings) {
    const [place, remark] = placed(note);
    if (ABOUT_A_NAME.test(note.code)) notes.warnOnce(remark.problem.text.en, place, remark);
    else notes.warn(place, remark);
  }
}

async function apply(
  context: Context,
  { spool, notes }: Entries,
  dryRun: boolean,
  onProgress: ImportOptions['onProgress'],
): Promise<ImportReport> {
  const counts = { created: 0, updated: 0, unchanged: 0 };
  let rowsDone = notes.rejectedCount;
  for (const batch of spool.batches()) {
    const records = batch.map(({ record }) => record);
    const { report } = await tell<{ report: GraphReport }>(context, IMPORT, { records, dryRun });
    for (const count of ['created', 'updated', 'unchanged'] as const)
      counts[count] += report[count];
    noteOutcome(report, batch, notes);
    if (dryRun) {
      const refused = new Set(report.rejected.map(({ row }) => row));
      for (const record of records) if (!refused.has(record.row)) notes.understood(record);
    }
    rowsDone += batch.length;
    onProgress?.(rowsDone);
    await letOthersRun();
  }
  return { ...counts, ...notes.lists(dryRun) };
}

/**
 * Reads the file to its end before it writes anything, so one that breaks off halfway changes
 * nothing. Each batch then commits by itself: an import that is killed is completed by a second.
 */
export function importFireOa(
  context: Context,
  file: Buffer,
  { dryRun = false, profile, linked, onProgress }: ImportOptions = {},
): Promise<ImportReport> {
  // An async function would hold on to the files until the last batch.
  return readEntries(context, linked ? [file, linked] : [file], profile).then((entries) =>
    apply(context, entries, dryRun, onProgress),
  );
}
