import type { NoticeKind } from '../api/graph.generated.ts';

/** The link at a notice's end is for whoever reads it as an SMS. */
export const withoutLink = (text: string): string => text.replace(/\s*https?:\/\/\S+$/, '');

const UNDONE_BY: Partial<Record<NoticeKind, readonly NoticeKind[]>> = {
  PLACED_ELSEWHERE: ['SEARCHING_AGAIN', 'INCOMING', 'HANDED_OVER'],
  CANCELLED: ['SEARCHING_AGAIN', 'INCOMING', 'HANDED_OVER'],
  REDIRECTED: ['INCOMING', 'HANDED_OVER'],
  HANDED_OVER: ['REDIRECTED', 'CANCELLED'],
};

/** Of notices that come newest first, those that no later one about the same patient has undone. */
export function stillTrue<Notice extends { kind: NoticeKind; patientNumber: string | null }>(
  notices: readonly Notice[],
): Notice[] {
  return notices.filter(
    ({ kind, patientNumber }, place) =>
      !notices
        .slice(0, place)
        .some(
          (later) => later.patientNumber === patientNumber && UNDONE_BY[kind]?.includes(later.kind),
        ),
  );
}
