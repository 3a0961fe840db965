import { comparable, Rejection } from '../../tables/index.ts';
import type { TransportRecord } from '../items.ts';
import { messages } from '../messages.ts';
import { PackedMap } from './packed-map.ts';

const bare = (code: string): string => comparable(code).replace(/^0+(?=.)/, '');
const digitsOf = (number: string): string => bare(comparable(number).replace(/^pa|-/g, ''));

/** The keys that a file has used so far. The graph sees only one batch, and would miss a repeat. */
export class Keys {
  readonly #rows = new PackedMap<number>();
  readonly #patients = new PackedMap<{ row: number; isNumbered: boolean }>();

  /** Rejects a record that an earlier row has described, so that the first one always wins. */
  claim(record: TransportRecord): void {
    const { row, calledAt, stationCode = '', dispatchNumber, casualtyNumber = 1 } = record;
    const isNumbered = dispatchNumber !== undefined;
    const patient = record.patientNumber ? digitsOf(record.patientNumber) : undefined;
    const same = patient === undefined ? undefined : this.#patients.get(patient);
    if (same && !(same.isNumbered && isNumbered)) {
      const problem = messages.KEY_REPEATED(record.patientNumber ?? '', same.row);
      throw new Rejection({ column: 'patientNumber', problem });
    }
    if (isNumbered) {
      const parts = [calledAt.slice(0, 7), bare(stationCode), bare(dispatchNumber), casualtyNumber];
      const key = parts.join(' ');
      const earlier = this.#rows.get(key);
      if (earlier !== undefined) {
        const problem = messages.KEY_REPEATED(key, earlier);
        throw new Rejection({ column: 'dispatchNumber', problem });
      }
      this.#rows.add(key, row);
    }
    if (patient !== undefined && !same) this.#patients.add(patient, { row, isNumbered });
  }
}
