import type { Bundle, BundleEntry } from 'fhir/r4.js';
import { DeliveryError } from '../../../platform/outbound.ts';
import type { Emr, EntryResult } from './emr.ts';
import { withReferences } from './transaction.ts';

// Medplum takes no more entries than this in a transaction that has conditional writes.
const SMALL = 8;

/** Whether a create found a copy that was not there a moment before: an older attempt, arriving late. */
function wasOvertaken(entries: readonly BundleEntry[], results: readonly EntryResult[]): boolean {
  return entries.some(
    ({ request, resource }, index) =>
      request?.method === 'POST' &&
      resource?.resourceType !== 'Organization' &&
      results[index]?.status !== 201,
  );
}

/** Entries come after those that they refer to, so each piece can name what the last ones made. */
async function sendInPieces(emr: Emr, entries: readonly BundleEntry[]): Promise<EntryResult[]> {
  const made = new Map<string, string>();
  const results: EntryResult[] = [];
  while (results.length < entries.length) {
    const entry = withReferences(entries.slice(results.length, results.length + SMALL), made);
    const answered = await emr.transact({ resourceType: 'Bundle', type: 'transaction', entry });
    for (const [index, { fullUrl }] of entry.entries()) {
      const reference = answered[index]?.reference;
      if (fullUrl && reference) made.set(fullUrl, reference);
    }
    results.push(...answered);
  }
  return results;
}

/** Sends one transaction, or several small ones to an EMR that refuses it. False if it must be sent anew. */
export async function send(emr: Emr, transaction: Bundle): Promise<boolean> {
  const { entry = [] } = transaction;
  const results = await emr.transact(transaction).catch((error: unknown) => {
    if (error instanceof DeliveryError && error.advice.permanent && entry.length > SMALL)
      return sendInPieces(emr, entry);
    throw error;
  });
  return !wasOvertaken(entry, results);
}
