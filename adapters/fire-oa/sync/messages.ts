import { catalogue } from '../../../platform/problems.ts';

export const messages = catalogue({
  PARTNER_MISSING: () => ({
    ja: '対になる台帳のファイルを待っています。ファイル名の数字（長い場合は先頭 8 桁）が同じものを対として取り込みます。',
    en: 'Waiting for the file of the other table. Two files are a pair when their names hold the same digits, or the same first eight.',
  }),
  BEGINNING_ANEW: () => ({
    ja: 'ハブがバックアップから復元されたため、すべてのファイルを取り込み直し、すべての搬送を書き出します。',
    en: 'The hub has been restored, so every file is taken again and every transport written.',
  }),
  NOT_TAKEN: () => ({
    ja: 'ファイル全体を読めませんでした。',
    en: 'The file could not be read as a whole.',
  }),
  FILE_UNREADABLE: (code: string) => ({
    ja: `ファイルを開けません（${code}）。次の回にもう一度試します。`,
    en: `The file cannot be opened (${code}). It is tried again in the next round.`,
  }),
});
