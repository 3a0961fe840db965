// A value that only repeats the hub's is an echo. Stored, it would hide the hub's next correction.
import { MINUTE, SECOND } from '../../../../platform/clock.ts';
import { plainName } from '../../../../platform/japan.ts';
import { PLAIN_FIELDS, type PlainField, type Values } from '../fields.ts';
import type { HubSide } from '../hub-side.ts';
import type { OaRecord } from '../records.ts';
import type { Given } from './lines.ts';
import type { Meaning, Names } from './names.ts';

const HOSPITAL_WINS: readonly PlainField[] = ['diagnosis', 'severity'];
// Half of the last place of an export's two decimals, and a little for floating point.
const ROUNDING = 0.005001;

type Value = Values[PlainField] | undefined;

/** Whether `given` is `known`, as a file or an OA that keeps only minutes would write it. */
function repeats(given: Value, known: Value): boolean {
  if (given instanceof Date && known instanceof Date) {
    const cut = +known - +given;
    return cut >= 0 && cut < (+given % MINUTE === 0 ? MINUTE : SECOND);
  }
  if (typeof given === 'number' && typeof known === 'number')
    return Math.abs(given - known) <= ROUNDING;
  return given === known;
}

/** One row's values, laid over its record. */
export class Merge {
  readonly record: OaRecord;
  /** Fields in which the row repeats what the hub has since corrected. */
  readonly outdated: string[] = [];

  constructor(
    stored: OaRecord,
    private readonly isNew: boolean,
    private readonly hub: HubSide | undefined,
  ) {
    this.record = { ...stored };
  }

  apply(given: Given, names: Names): this {
    this.call(given.calledAt);
    for (const field of PLAIN_FIELDS) {
      const value = given[field];
      if (value !== undefined) (this.record[field] as Value) = this.plain(field, value);
    }
    const { crewName, destinationName } = given;
    if (crewName) this.crew(crewName, names.crews.get(crewName) as Meaning);
    if (crewName === null) Object.assign(this.record, { crewId: null, crewName });
    if (destinationName)
      this.destination(destinationName, names.hospitals.get(destinationName) as Meaning);
    if (destinationName === null && this.record.destinationName) this.setDestination(null, null);
    return this;
  }

  private isOutdated(field: PlainField | 'calledAt', given: Value): boolean {
    const was = this.hub?.earlier.some((values) => repeats(given, values[field])) ?? false;
    if (was) this.outdated.push(field);
    return was;
  }

  private call(given: Date): void {
    const { record, hub } = this;
    const hasOwn = !this.isNew && !record.calledAtEchoed;
    if (hasOwn && repeats(given, record.calledAt)) return;
    const echoed = repeats(given, hub?.calledAt) || (!hasOwn && this.isOutdated('calledAt', given));
    if (echoed && record.calledAtEchoed) return;
    record.calledAt = echoed && hub ? hub.calledAt : given;
    record.calledAtEchoed = echoed;
  }

  private plain(field: PlainField, given: Value): Value {
    const [own, hubs] = [this.record[field], this.hub?.[field]];
    if (field === 'diagnosis' && this.record.erasedAt) return null;
    // A file has one column for the age, so it cannot tell "not newborn" from "not said".
    if (field === 'newborn' && !given && !(own ?? hubs) && (this.hub || !this.isNew)) return own;
    if (given === null) return null;
    if (repeats(given, own)) return own;
    if (repeats(given, hubs)) return HOSPITAL_WINS.includes(field) ? own : null;
    const followsHub = own === null || (HOSPITAL_WINS.includes(field) && hubs !== undefined);
    return followsHub && this.isOutdated(field, given) ? own : given;
  }

  private crew(name: string, { id, ids }: Meaning): void {
    const { record, hub } = this;
    if (record.crewId && ids.includes(record.crewId)) return;
    if (record.crewName && plainName(record.crewName) === plainName(name)) {
      record.crewId ??= id;
    } else if (!hub || !ids.includes(hub.crewId)) {
      Object.assign(record, { crewId: id, crewName: name });
    } else if (record.crewName || (this.isNew && record.key)) {
      // A patient's crew is never corrected, and a record that is parted from them needs its own.
      Object.assign(record, { crewId: hub.crewId, crewName: name });
    }
  }

  private destination(name: string, { id, ids }: Meaning): void {
    const { record, hub } = this;
    const isNamed = ({ destinationId, destinationName }: Partial<Values>): boolean =>
      ids.includes(destinationId ?? '') ||
      (!!destinationName && plainName(destinationName) === plainName(name));
    const followsHub = !record.destinationName || hub?.confirmed;
    // A crew may go to a hospital that withdrew, and then only the OA knows.
    const hubHasSay = !record.key || hub?.destinationId || hub?.destinationName;
    if (isNamed(record)) {
      record.destinationId ??= id;
    } else if (hub && isNamed(hub)) {
      if (!followsHub) this.setDestination(null, null);
    } else if (followsHub && hubHasSay && hub?.earlier.some(isNamed)) {
      this.outdated.push('destinationName');
    } else if (id || !record.erasedAt) {
      this.setDestination(id, name);
    } else if (record.destinationId) {
      this.setDestination(null, null, true);
    }
  }

  private setDestination(id: string | null, name: string | null, erased = false): void {
    this.record.destinationId = id;
    this.record.destinationName = name;
    this.record.destinationErased = erased;
  }
}
