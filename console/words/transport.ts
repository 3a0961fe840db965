import type { AccidentType, Transport } from '../api/graph.generated.ts';

export const ACCIDENT_TYPES: Record<AccidentType, string> = {
  ILLNESS: '急病',
  INJURY: '一般負傷',
  TRAFFIC: '交通',
  TRANSFER: '転院搬送',
  OCCUPATIONAL: '労働災害',
  SPORT: '運動競技',
  SELF_HARM: '自損行為',
  ASSAULT: '加害',
  FIRE: '火災',
  WATER: '水難',
  NATURAL_DISASTER: '自然災害',
  OTHER: 'その他',
};

/** The times of a fire department's record, in their order. */
export const TRANSPORT_TIMES = {
  calledAt: '覚知',
  dispatchedAt: '出場',
  sceneArrivedAt: '現着',
  contactedAt: '接触',
  enquiryStartedAt: '照会開始',
  destinationDecidedAt: '搬送先決定',
  departedAt: '現発',
  arrivedAt: '病着',
  handedOverAt: '医師引継',
  returnedAt: '帰署',
} satisfies Partial<Record<keyof Transport, string>>;
