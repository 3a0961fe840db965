/** The services without which patients are still placed, and what a user is told while one is down. */
export const OUTAGES = {
  heli: 'ドクターヘリの機能が止まっています。要請と状況の確認は電話で行ってください。',
  guidance: '口頭指導の機能が止まっています。再開するまで、記録は最新になりません。',
  messaging:
    '通知の機能が止まっています。お知らせが届かないため、傷病者の状況は画面で確かめてください。',
};

export type Part = keyof typeof OUTAGES;

/** What a screen can be cut off from: one such part, or the hub as a whole. */
export type Source = Part | 'hub';

/** The part that an error of the graph blames. */
export function partOf(extensions: Record<string, unknown> | undefined): Part | undefined {
  const name = String(extensions?.subgraph);
  return Object.hasOwn(OUTAGES, name) ? (name as Part) : undefined;
}
