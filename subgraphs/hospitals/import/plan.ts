import { isDeepStrictEqual } from 'node:util';
import { problemsOf } from '../../../platform/input.ts';
import type { Problem } from '../../../platform/problems.ts';
import type { MedicalArea } from '../areas/tables.ts';
import { messages } from '../messages.ts';
import type { ImportReport } from '../models.ts';
import {
  details,
  newEntry,
  normalised,
  withDetails,
  withoutLeadingZeros,
  type Details,
  type Entry,
} from '../register/details.ts';
import type { HospitalRecordInput } from '../schema.generated.ts';
import { KnownHospitals } from './matching.ts';

function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null)) as Fields;
}

/** Where the national list has spoken, another list only fills its gaps: two lists never take turns. */
function merged(known: Entry, given: Details): Entry {
  const isSameCode = withoutLeadingZeros(known.emisCode) === withoutLeadingZeros(given.emisCode);
  const updated = withDetails(known, isSameCode ? { ...given, emisCode: known.emisCode } : given);
  if (!known.nationalListId || given.nationalListId) {
    return { ...updated, nationalListId: known.nationalListId ?? updated.nationalListId };
  }
  const { name, nameKana, address, latitude, longitude } = known;
  return withDetails(
    { ...updated, ...withoutBlanks({ name, nameKana, address, latitude, longitude }) },
    {},
  );
}

/** Works out, record by record, what an import would write and report. It touches no database. */
export class ImportPlan {
  readonly report: ImportReport = {
    created: 0,
    updated: 0,
    unchanged: 0,
    rejected: [],
    warnings: [],
  };
  readonly entries: Entry[] = [];
  private readonly known: KnownHospitals;
  private readonly rowOf = new Map<string, number>();
  private readonly unknownAreas = new Set<string>();

  constructor(
    hospitals: readonly Entry[],
    private readonly areas: readonly Pick<MedicalArea, 'code' | 'name'>[],
  ) {
    this.known = new KnownHospitals(hospitals);
  }

  add({ row, area, ...fields }: HospitalRecordInput): void {
    const parsed = details.safeParse(withoutBlanks(fields));
    if (!parsed.success) return this.reject(row, problemsOf(parsed.error)[0]);
    const given = withoutBlanks(parsed.data);
    const areaCode = area ? this.areaCode(row, area, newEntry(given).prefectureCode) : undefined;
    this.place(row, { ...given, ...(areaCode && { areaCode }) });
  }

  private place(row: number, given: Details): void {
    const record = newEntry(given);
    const [match, ...others] = this.known.matching(record);
    const earlierRow = match && this.rowOf.get(match.id);
    const takenCode = this.known.takenCode(record, match);
    if (others.length > 0)
      return this.reject(row, messages.AMBIGUOUS_HOSPITAL(others.length + 1), 'name');
    if (earlierRow !== undefined) return this.reject(row, messages.DUPLICATE_ROW(earlierRow));
    if (takenCode) return this.reject(row, messages.CODE_TAKEN(), takenCode);

    const twin = match ? undefined : this.known.resembling(record);
    if (twin)
      this.report.warnings.push({
        row,
        ...messages.POSSIBLE_DUPLICATE(twin.name),
        field: ['name'],
      });
    const entry = match ? merged(match, given) : record;
    this.rowOf.set(entry.id, row);
    if (isDeepStrictEqual({ ...match }, { ...entry })) return void this.report.unchanged++;
    this.report[match ? 'updated' : 'created']++;
    this.known.put(entry, match);
    this.entries.push(entry);
  }

  private areaCode(row: number, area: string, prefectureCode: string | null): string | undefined {
    const text = normalised(area);
    // Areas share names across prefectures: 西部 is 2208 in Shizuoka and 3103 in Tottori.
    const found = this.areas.find(
      ({ code, name }) =>
        code === text.padStart(4, '0') ||
        (code.slice(0, 2) === prefectureCode && normalised(name) === text),
    );
    if (!found && !this.unknownAreas.has(text)) {
      this.unknownAreas.add(text);
      this.report.warnings.push({
        row,
        ...messages.UNKNOWN_AREA(area.slice(0, 50)),
        field: ['area'],
      });
    }
    return found?.code;
  }

  private reject(row: number, problem: Problem, field?: string): void {
    this.report.rejected.push({ row, ...problem, ...(field && { field: [field] }) });
  }
}
