import type {
  AgeClass,
  OfficeGroupFragment,
  StatisticsDimension,
} from '../../api/graph.generated.ts';
import { daysOf, type Period } from '../../ui/period.ts';
import { SEVERITIES } from '../../words/patient.ts';
import { ACCIDENT_TYPES } from '../../words/transport.ts';

export const DIMENSIONS: Record<StatisticsDimension, string> = {
  MONTH: '月',
  DAY: '日',
  DEPARTMENT: '消防本部',
  CREW: '救急隊',
  HOSPITAL: '医療機関',
  ACCIDENT_TYPE: '事故種別',
  SEVERITY: '傷病程度',
  AGE_CLASS: '年齢区分',
};

export const AGE_CLASSES: Record<AgeClass, string> = {
  NEWBORN: '新生児',
  INFANT: '乳幼児',
  JUVENILE: '少年',
  ADULT: '成人',
  ELDERLY: '高齢者',
};

export const isTime = (by: StatisticsDimension): boolean => by === 'DAY' || by === 'MONTH';

/** A line of a table and a place in a chart. It has no members on a day without a transport. */
export interface Group<Member> {
  id: string;
  name: string;
  members: Member[];
}

function dateName(date: string): string {
  const [year, month, day] = date.split('-').map(Number);
  return day ? `${year}/${month}/${day}` : `${year}年${month}月`;
}

/** What tells a group from the others, and its name. */
interface Identity {
  id?: string | null;
  name?: string | null;
}

function identify(
  group: OfficeGroupFragment,
  by: StatisticsDimension,
  manyDepartments: boolean,
): Identity {
  const { fireDepartment, crew, crewName, hospital, hospitalName } = group;
  const coded = <Code extends string>(
    code: Code | null,
    names: Record<Code, string>,
  ): Identity => ({
    id: code,
    name: code && names[code],
  });
  switch (by) {
    case 'DAY':
    case 'MONTH': {
      const date = by === 'DAY' ? group.day : group.month;
      return { id: date, name: date && dateName(date) };
    }
    case 'DEPARTMENT':
      return fireDepartment ?? {};
    case 'CREW': {
      const name = crew?.name ?? crewName ?? '不明';
      return {
        id: crew?.id ?? `${fireDepartment?.id} ${name}`,
        name: manyDepartments && fireDepartment ? `${name}（${fireDepartment.name}）` : name,
      };
    }
    case 'HOSPITAL':
      return hospital ?? { id: hospitalName, name: hospitalName };
    case 'ACCIDENT_TYPE':
      return coded(group.accidentType, ACCIDENT_TYPES);
    case 'SEVERITY':
      return coded(group.severity, SEVERITIES);
    case 'AGE_CLASS':
      return coded(group.ageClass, AGE_CLASSES);
  }
}

/**
 * Gathers the hub's rows by one dimension. Every day or month of the period gets a place, so that
 * a chart does not close up over a gap. Named things come largest first.
 */
export function groupsOf<Member extends { group: OfficeGroupFragment }>(
  members: readonly Member[],
  by: StatisticsDimension,
  period: Period,
  sizeOf: (member: Member) => number,
): Group<Member>[] {
  const dates = isTime(by) ? daysOf(period).map((day) => day.slice(0, by === 'DAY' ? 10 : 7)) : [];
  const groups = new Map<string, Group<Member>>(
    dates.map((id) => [id, { id, name: dateName(id), members: [] }]),
  );
  const manyDepartments = new Set(members.map(({ group }) => group.fireDepartment?.id)).size > 1;
  for (const member of members) {
    const known = identify(member.group, by, manyDepartments);
    const id = known.id ?? '';
    const group = groups.get(id) ?? { id, name: known.name ?? '不明', members: [] };
    group.members.push(member);
    groups.set(id, group);
  }
  if (isTime(by) || by === 'SEVERITY' || by === 'AGE_CLASS') return [...groups.values()];
  const total = (group: Group<Member>): number =>
    group.members.reduce((sum, member) => sum + sizeOf(member), 0);
  return [...groups.values()].sort((a, b) => Number(!a.id) - Number(!b.id) || total(b) - total(a));
}
