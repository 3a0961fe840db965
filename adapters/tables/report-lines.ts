import type { Language } from '../../platform/problems.ts';
import type { ImportReport } from './import-report.ts';

const WORDS = {
  en: {
    rejected: 'rejected',
    warning: 'warning',
    counts: ({ created, updated, unchanged, rejected }: ImportReport): string =>
      `${created} created, ${updated} updated, ${unchanged} unchanged, ${rejected.length} rejected`,
  },
  ja: {
    rejected: 'エラー',
    warning: '注意',
    counts: ({ created, updated, unchanged, rejected }: ImportReport): string =>
      `追加 ${created} 件、更新 ${updated} 件、変更なし ${unchanged} 件、エラー ${rejected.length} 件`,
  },
};

/** A report for a person to read: a line for each note, and one with the counts. */
export function reportLines(
  report: ImportReport,
  language: Language,
): { notes: string[]; counts: string } {
  const { rejected, warning, counts } = WORDS[language];
  const notes = [
    ...report.rejected.map(({ message }) => `${rejected}: ${message}`),
    ...report.warnings.map(({ message }) => `${warning}: ${message}`),
  ];
  return { notes, counts: counts(report) };
}
