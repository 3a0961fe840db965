import { createHash } from 'node:crypto';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { prefectureName } from '../../../platform/japan.ts';
import { refusal, Refusal } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type { ImportNote } from '../models.ts';
import type { BoundaryRecordInput } from '../schema.generated.ts';
import { piecesOf, type Piece } from './geometry.ts';

const MAX_NAME = 100;

/** One municipality, from all of its good records. */
export interface Land {
  row: number;
  code: string;
  name: string;
  pieces: Piece[];
  digests: string[];
}

export interface Reading {
  lands: Land[];
  rejected: ImportNote[];
  /** The codes of the rejected records. */
  incomplete: Set<string>;
}

const hash = (text: string): string => createHash('sha256').update(text).digest('base64');

/** The same whatever the order of the records. */
export const digestOf = ({ name, digests }: Land): string => hash(name + digests.toSorted().join());

function check({ code, name }: BoundaryRecordInput): void {
  if (!/^\d{5}$/.test(code) || !prefectureName(code.slice(0, 2)))
    throw refusal(messages.MUNICIPALITY_CODE_INVALID(), 'code');
  if (!name.trim() || name.length > MAX_NAME)
    throw refusal(messages.MUNICIPALITY_NAME_INVALID(MAX_NAME), 'name');
}

export async function readRecords(records: readonly BoundaryRecordInput[]): Promise<Reading> {
  const lands = new Map<string, Land>();
  const rejected: ImportNote[] = [];
  const incomplete = new Set<string>();
  for (const record of records) {
    const { row, code, name, geometry } = record;
    try {
      check(record);
      const pieces = piecesOf(geometry);
      const land = lands.get(code) ?? { row, code, name: name.trim(), pieces: [], digests: [] };
      for (const piece of pieces) land.pieces.push(piece);
      land.digests.push(hash(geometry));
      lands.set(code, land);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      rejected.push({ ...error.problems[0], row });
      incomplete.add(code);
    }
    await letOthersRun();
  }
  return { lands: [...lands.values()], rejected, incomplete };
}
