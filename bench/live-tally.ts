import type { Receipt } from './live-subscribers.ts';
import type { Figures } from './measure.ts';

/** An event that one subscriber must get. */
export interface Owed {
  /** When its registration was due, if its latency counts. */
  dueAt?: number;
  mayBeNamed: boolean;
}

export interface Account {
  /** By `nameOf`. */
  owed: Map<string, Owed>;
  receipts: readonly Receipt[];
}

export function nameOf(event: Pick<Receipt, 'kind' | 'patientNumber'>): string {
  return `${event.kind} ${event.patientNumber}`;
}

/** Compares what each subscriber got with what it was owed, and with the order of the stored feed. */
export function tally(accounts: Iterable<Account>, feed: readonly string[], now: number): Figures {
  const positions = new Map(feed.map((name, position) => [name, position]));
  const counts = { events: 0, lost: 0, repeated: 0, outOfOrder: 0, leaked: 0 };
  const latencies: number[] = [];
  for (const { owed, receipts } of accounts) {
    const arrivals = new Map<string, number>();
    let reached = -1;
    for (const receipt of receipts) {
      const name = nameOf(receipt);
      const due = owed.get(name);
      const position = positions.get(name) ?? -1;
      if (!due || (receipt.named && !due.mayBeNamed)) counts.leaked++;
      if (arrivals.has(name)) counts.repeated++;
      else arrivals.set(name, receipt.at);
      if (position < reached) counts.outOfOrder++;
      reached = position;
    }
    for (const [name, { dueAt }] of owed) {
      counts[arrivals.has(name) ? 'events' : 'lost']++;
      // A lost event is at least as late as the end of the run.
      if (dueAt !== undefined) latencies.push((arrivals.get(name) ?? now) - dueAt);
    }
  }
  latencies.sort((a, b) => a - b);
  const within = (share: number): number =>
    latencies[Math.ceil(share * latencies.length) - 1] ?? NaN;
  return { p50Ms: within(0.5), p99Ms: within(0.99), slowestMs: within(1), ...counts };
}
