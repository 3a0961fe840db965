import type * as Graph from '../api/graph.generated.ts';
import type { Tone } from '../ui/blocks.tsx';

export const KINDS: Record<Graph.MissionKind, string> = {
  SCENE: '救急現場',
  TRANSFER: '施設間搬送',
  DISASTER: '災害任務',
};

export const STATUSES: Record<Graph.MissionStatus, [string, Tone]> = {
  ARRANGING: ['事前調整中', 'warn'],
  REQUESTED: ['出動の回答待ち', 'bad'],
  ACCEPTED: ['出動決定', 'info'],
  OUTBOUND: ['現地へ飛行中', 'info'],
  LANDED: ['現地に着陸', 'info'],
  TREATING: ['診療中', 'info'],
  TRANSPORTING: ['搬送中', 'info'],
  ARRIVED: ['搬送先に到着', 'info'],
  RETURNING: ['帰投中', 'good'],
  COMPLETED: ['完了', 'plain'],
  DECLINED: ['出動不可', 'warn'],
  CANCELLED: ['要請キャンセル', 'warn'],
  ABORTED: ['飛行中止', 'warn'],
};

export const STEPS: Record<Graph.MissionStep, string> = {
  ARRANGE: '事前調整の開始',
  AGREE: '事前調整の了承',
  REQUEST: '出動要請',
  ACCEPT: '出動決定',
  DECLINE: '出動不可',
  SET_RENDEZVOUS: 'ランデブーポイント決定',
  REPORT_ETA: '到着予定の連絡',
  CHOOSE_HOSPITAL: '搬送先決定',
  SET_HOSPITAL_PAD: '搬送先の着陸場所決定',
  REPORT_HOSPITAL_ETA: '搬送先到着予定の連絡',
  CANCEL: '要請キャンセル',
  ABORT: '飛行中止',
  GO_ON: '次の事案へ',
  ADD_NOTE: 'メモ',
  ADD_PATIENT: '傷病者の登録',
  REMOVE_PATIENT: '傷病者の登録解除',
  TAKE_OFF: '離陸',
  REPORT_SCENE: '現場からの連絡',
  CONFIRM_SAFETY: '安全確保完了',
  LAND: '着陸',
  CONTACT: '傷病者接触',
  DEPART: '搬送開始',
  CONFIRM_PAD_SAFETY: '搬送先の安全確保完了',
  ARRIVE: '搬送先到着',
  HAND_OVER: '引継ぎ完了',
  RELEASE: '搬送せず帰投',
  RETURN: '基地に帰着',
};

export const PARTIES: Record<Graph.MissionParty, string> = {
  DESK: '運航管理室',
  PILOT: '機長',
  MEDIC: '搭乗医師・看護師',
  DEPARTMENT: '消防本部',
  CREW: '救急隊',
  SITE_DEPARTMENT: '着陸場所の消防',
  SENDING_HOSPITAL: '搬送元病院',
  RECEIVING_HOSPITAL: '搬送先病院',
  RECEIVING_DEPARTMENT: '搬送先の消防',
};

export const BASES: Record<Graph.MissionBasis, string> = {
  KEYWORD: '通報内容のキーワード',
  ON_SCENE: '救急隊の現場所見',
  JUDGEMENT: '要請者の判断',
};

export const TRANSPORTS: Record<Graph.MissionTransport, string> = {
  AIR: 'ヘリで搬送',
  ROAD: '救急車に医師が同乗',
};

export const CONDITIONS: Record<Graph.UnlistedHospitalCondition, string> = {
  OWN_HELIPORT: '敷地内か隣接地にヘリポートがある',
  OWN_AMBULANCE: '病院の救急車が迎えに来る',
  FIRE_DEPARTMENT: '消防が着陸場所から搬送する',
};

export const AGREEMENTS: Record<Graph.TransferAgreement, string> = {
  RECEIVING_DOCTOR: '搬送先の医師',
  BASE: '基地病院の搭乗医師',
  SENDING_DEPARTMENT: '搬送元の消防',
  RECEIVING_DEPARTMENT: '搬送先の消防',
};

export const DECLINE_REASONS: Record<Graph.MissionDeclineReason, string> = {
  BUSY: '他事案に出動中',
  WEATHER: '天候不良',
  HOURS: '運航時間外',
  MAINTENANCE: '機体整備',
  RANGE: '運航範囲外',
  NOT_INDICATED: '適応外',
  DISASTER: '災害運用中',
  OTHER: 'その他',
};

export const CANCEL_REASONS: Record<Graph.MissionCancelReason, string> = {
  NOT_NEEDED: '医師の診療が不要',
  BEYOND_HELP: '救命の見込みなし',
  UNFIT_TO_FLY: '搬送に耐えられない',
  ROAD_IS_QUICKER: '陸路のほうが早い',
  OTHER: 'その他',
};

export const ABORT_REASONS: Record<Graph.MissionAbortReason, string> = {
  WEATHER: '天候不良',
  AIRCRAFT: '機体の不具合',
  LANDING_SITE: '着陸できない',
  DAYLIGHT: '日没',
  OTHER: 'その他',
};

export const CALLEES: Record<Graph.MissionCallee, string> = {
  SITE_MANAGER: 'ランデブーポイントの管理者',
  POLICE: '警察',
  EXPRESSWAY_OPERATOR: '高速道路の管理者',
  FIRE_HELICOPTER: '消防防災ヘリの基地',
  SITE_DEPARTMENT: '着陸場所の消防',
  RECEIVING_HOSPITAL: '搬送先病院',
  RECEIVING_DEPARTMENT: '搬送先の消防',
  HOSPITAL_PAD_MANAGER: '搬送先の着陸場所の管理者',
  OTHER: 'その他',
};

export const TASKS: Record<Graph.DisasterTask, string> = {
  SCENE_CARE: '現場での診療・搬送',
  STAFF_TRANSPORT: '医療従事者の移動',
  WIDE_AREA_EVACUATION: '広域医療搬送',
  REGIONAL_EVACUATION: '地域医療搬送',
  SUPPLIES: '医薬品・資器材の輸送',
  RECONNAISSANCE: '被害状況の調査',
  OTHER: 'その他',
};

export const AIRCRAFT_STATES: Record<Graph.AircraftState, [string, Tone]> = {
  READY: ['待機中', 'good'],
  RETURNING: ['帰投中（出動できます）', 'good'],
  COMMITTED: ['出動中', 'warn'],
  SUSPENDED: ['災害運用中', 'bad'],
  OUT_OF_SERVICE: ['運休中', 'bad'],
};

export const POINT_STATUSES: Record<Graph.LandingPointStatus, [string, Tone]> = {
  OPEN: ['使用可', 'good'],
  CLOSED: ['閉鎖中', 'bad'],
  UNCHECKED: ['被災後の点検待ち', 'bad'],
};

export const OPERATION_KINDS: Record<Graph.HeliOperationKind, string> = {
  LOCAL: '局地災害',
  WIDE_AREA: '広域災害',
  COVER: '近隣のヘリの代行',
};
