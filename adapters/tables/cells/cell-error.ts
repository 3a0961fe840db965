import type { Problem } from '../../../platform/problems.ts';

/** One cell cannot be read. The importer rejects its row and carries on. */
export class CellError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

/** The same problem, with its row and the header of its column in front of the text. */
export function atCell(row: number, column: string | undefined, problem: Problem): Problem {
  const ja = column === undefined ? `${row}行目` : `${row}行目「${column}」`;
  const en = column === undefined ? `Row ${row}` : `Row ${row}, column "${column}"`;
  return { ...problem, text: { ja: `${ja}: ${problem.text.ja}`, en: `${en}: ${problem.text.en}` } };
}
