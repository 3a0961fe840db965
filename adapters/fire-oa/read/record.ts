import { japanDateTime } from '../../../platform/clock.ts';
import { inColumn, type Remark } from '../../tables/index.ts';
import { TIMES, type Cells, type TransportRecord } from '../items.ts';
import { messages } from '../messages.ts';
import { maps, type Profile } from '../profiles/profile.ts';
import { bareTimeMender } from './bare-times.ts';
import { CODED_ITEMS, codeReader, isBlank, NOT_KNOWN } from './codes.ts';
import { required } from './moments.ts';
import type { Notes, Place } from './notes.ts';
import { readTimeline } from './timeline.ts';
import { readAge, readKeyPart, readMinutes, readWhole, remembering } from './values.ts';

const MAX_COUNT = 9_999;

type Read = (text: string) => unknown;

const unlessBlank =
  (read: Read): Read =>
  (text) =>
    isBlank(text) ? null : read(text);

function readersOf(profile: Profile): Record<string, Read> {
  return {
    ...Object.fromEntries(
      CODED_ITEMS.map((item) => [item, codeReader(item, profile.codes?.[item])]),
    ),
    patientNumber: unlessBlank((text) => text),
    casualtyNumber: unlessBlank((text) => readWhole(text, 1, MAX_COUNT)),
    age: unlessBlank(readAge),
    enquiries: unlessBlank((text) => readWhole(text, 0, MAX_COUNT)),
    enquiryMinutes: unlessBlank(readMinutes),
  };
}

/**
 * A layout without stations is keyed by its crews, and one without dispatch numbers by the day and
 * minute of the call. A row with a patient number alone is one that the OA has not numbered yet.
 */
function keyOf(cells: Cells, record: TransportRecord, profile: Profile, notes: Notes): object {
  const given = (item: string): string | undefined => cells[item] ?? cells[`hub.${item}`];
  const couldBeNumbered = notes.has('dispatchNumber') || notes.has('hub.dispatchNumber');
  const isNumbered = (given('stationCode') ?? given('dispatchNumber')) !== undefined;
  if (record.patientNumber && couldBeNumbered && !isNumbered) return {};
  const part = (item: string, otherwise: () => string): string =>
    inColumn(item, () =>
      readKeyPart(given(item) ?? (maps(profile, item) ? required(cells, item) : otherwise())),
    );
  const { stationCode, crewName } = profile.constants ?? {};
  const crew = (): string => (crewName ?? required(cells, 'crewName')).replace(/\s/g, '');
  return {
    stationCode: part('stationCode', () => stationCode ?? crew()),
    dispatchNumber: part('dispatchNumber', () => record.calledAt.slice(8, 16).replace(/\D/g, '')),
  };
}

/** Reads rows into records. It throws a `Rejection` at the first cell that cannot be read. */
export function recordReader(
  profile: Profile,
  notes: Notes,
): (cells: Cells, place: Place) => TransportRecord {
  const times = TIMES.filter((time) => notes.has(time) || notes.has(`${time}.hour`));
  const fields = Object.entries(readersOf(profile)).flatMap(([item, read]) => {
    const column = [item, `hub.${item}`].find((each) => notes.has(each));
    const constant = column ? undefined : profile.constants?.[item];
    if (column === undefined && constant === undefined) return [];
    return [{ item, column: column ?? item, constant, read: remembering(read) }];
  });

  const mendTimes = bareTimeMender(times);

  return (cells, place) => {
    mendTimes(cells);
    const warnings: Remark<string>[] = [];
    const warn = (remark: Remark<string>): number => warnings.push(remark);
    const timeline = readTimeline(cells, profile, times, warn);
    const calledAt = japanDateTime(new Date(timeline.calledAt));
    const record: TransportRecord = { row: place.row, calledAt };
    for (const time of times) {
      const instant = timeline[time];
      if (time === 'calledAt') continue;
      record[time] = instant === undefined ? null : japanDateTime(new Date(instant));
    }
    for (const { item, column, constant, read } of fields) {
      const text = constant ?? cells[column];
      const value = text === undefined ? null : inColumn(column, () => read(text));
      if (value === NOT_KNOWN) {
        const problem = messages.CODE_LEFT_OUT(text ?? '', item);
        notes.warnOnce(`${item} ${text}`, place, { column, problem });
      } else if (item === 'age') Object.assign(record, value ?? { age: null, newborn: null });
      else if (item !== 'casualtyNumber' || value !== null) record[item] = value;
    }
    Object.assign(record, keyOf(cells, record, profile, notes));
    for (const warning of warnings) notes.warn(place, warning);
    return record;
  };
}
