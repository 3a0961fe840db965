import type {
  OfficeTransportLineFragment,
  TransportDoubt,
  TransportLink,
} from '../../api/graph.generated.ts';
import { ageAndSex } from '../../words/patient.ts';

export type Line = OfficeTransportLineFragment;

export const DOUBTS: Record<TransportDoubt, string> = {
  SEVERAL_PATIENTS: '隊と時刻の合う傷病者が、複数います。',
  SEVERAL_RECORDS: '同じ傷病者に合う消防OAの記録が、ほかにもあります。',
  DETAILS_CONTRADICT: '性別か年齢が、救急隊の登録と食い違っています。',
  NUMBER_TAKEN: 'この患者番号は、消防OAの別の記録と結び付いています。',
};

export const LINKS: Record<TransportLink, string> = {
  NUMBER: '患者番号で照合',
  CREW_AND_TIME: '隊と時刻で照合',
  PERSON: '担当者が判断',
};

export const crewOf = ({ crew, crewName }: Line): string | null => crew?.name ?? crewName;

export const destinationOf = ({ destination, destinationName }: Line): string | null =>
  destination?.name ?? destinationName;

export const personOf = ({ age, sex }: Line): string =>
  ageAndSex({ age, sex, ageIsEstimated: false });

/** 署所1 第412号（2人目） */
export function dispatchOf({ stationCode, dispatchNumber, casualtyNumber }: Line): string | null {
  const further = casualtyNumber && casualtyNumber > 1 ? `（${casualtyNumber}人目）` : '';
  return dispatchNumber && `署所${stationCode} 第${dispatchNumber}号${further}`;
}
