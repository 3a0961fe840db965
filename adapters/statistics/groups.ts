import type { Cell } from '../tables/index.ts';
import { ACCIDENT_TYPES, AGE_CLASSES, SEVERITIES } from '../tables/labels.ts';

type Named = { name: string } | null;

export const GROUP = `group { day month fireDepartment { name } crew { name } crewName
  hospital { name } hospitalName accidentType severity ageClass }`;

export interface Group {
  day: string | null;
  month: string | null;
  fireDepartment: Named;
  crew: Named;
  crewName: string | null;
  hospital: Named;
  hospitalName: string | null;
  accidentType: keyof typeof ACCIDENT_TYPES | null;
  severity: keyof typeof SEVERITIES | null;
  ageClass: keyof typeof AGE_CLASSES | null;
}

export type Column<Node> = [header: string, cell: (node: Node) => Cell];

export const DIMENSIONS = {
  DAY: ['覚知年月日', ({ day }) => day && { day }],
  MONTH: ['覚知年月', ({ month }) => month?.replace(/-0?(\d+)/, '年$1月')],
  DEPARTMENT: ['消防本部', ({ fireDepartment }) => fireDepartment?.name],
  CREW: ['救急隊', ({ crew, crewName }) => crew?.name ?? crewName],
  HOSPITAL: ['医療機関', ({ hospital, hospitalName }) => hospital?.name ?? hospitalName],
  ACCIDENT_TYPE: ['事故種別', ({ accidentType }) => accidentType && ACCIDENT_TYPES[accidentType]],
  SEVERITY: ['傷病程度', ({ severity }) => severity && SEVERITIES[severity]],
  AGE_CLASS: ['年齢区分', ({ ageClass }) => ageClass && AGE_CLASSES[ageClass]],
} satisfies Record<string, Column<Group>>;

export type Dimension = keyof typeof DIMENSIONS;
