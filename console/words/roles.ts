import type { Role } from '../api/graph.generated.ts';

export const ROLES: Record<Role, string> = {
  CREW: '救急隊',
  FIRE_DEPARTMENT: '消防本部',
  DISPATCHER: '指令員',
  HOSPITAL: '医療機関',
  EMR: '電子カルテ',
  HELI_DESK: 'ヘリ運航管理',
  FLIGHT_CREW: 'ヘリ運航クルー',
  FLIGHT_MEDIC: '搭乗医師・看護師',
  PREFECTURE: '都道府県',
  REVIEWER: '検証医',
  ADMIN: 'システム管理者',
  SERVICE: 'システム',
};
