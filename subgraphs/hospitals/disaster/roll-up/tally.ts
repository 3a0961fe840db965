import { connectionOf, pageSize, type Connection } from '../../../../platform/graph/paging.ts';
import { messages } from '../../../../platform/messages.ts';
import { Failure } from '../../../../platform/problems.ts';
import type { DisasterArea, DisasterTally } from '../../models.ts';
import type { Hospital } from '../../register/tables.ts';
import type { DisasterTallyHospitalsArgs, SupportNeed } from '../../schema.generated.ts';
import type { TransferCounts } from '../reports/items.ts';
import { cannotReceive, supportOf } from '../reports/support.ts';

export function byArea({ members }: DisasterTally): DisasterArea[] {
  const codes = new Set(members.flatMap(({ hospital }) => hospital.areaCode ?? []));
  return [...[...codes].sort(), null]
    .map((areaCode) => ({
      areaCode,
      members: members.filter(({ hospital }) => hospital.areaCode === areaCode),
    }))
    .filter((area) => area.members.length > 0);
}

export function hospitalsWith(
  { members }: DisasterTally,
  support?: SupportNeed | null,
): Hospital[] {
  return members
    .filter(({ status }) => !support || supportOf(status) === support)
    .map(({ hospital }) => hospital);
}

/** A figure that nobody gave stays unknown. A hospital that cannot receive offers no place. */
export function sumOf(
  { members }: DisasterTally,
  item: 'toTransfer' | 'canAccept',
): TransferCounts {
  const sums: Record<string, number> = {};
  for (const { status } of members) {
    const isVoid = item === 'canAccept' && cannotReceive(status);
    for (const [kind, count] of Object.entries(status.detailed?.[item] ?? {}))
      if (count != null) sums[kind] = (sums[kind] ?? 0) + (isVoid ? 0 : count);
  }
  return sums;
}

/** Paged in memory, so that every area's list together costs no further statement. */
export function pageOfHospitals(
  tally: DisasterTally,
  { support, first, after }: Partial<DisasterTallyHospitalsArgs>,
): Connection<Hospital> {
  const size = pageSize(first);
  const last = after == null ? 0 : Number(/^tally-(\d{1,15})$/.exec(after)?.[1]);
  if (Number.isNaN(last)) throw new Failure(400, messages.CURSOR_INVALID());
  const rest = hospitalsWith(tally, support).filter(({ serial }) => serial > last);
  return connectionOf(rest.slice(0, size), ({ serial }) => `tally-${serial}`, rest.length > size);
}
