// The words of a mission's notices. Nothing typed about a mission is in them, so no name can get in.
import { japanDateTime } from '../../../platform/clock.ts';
import { warnings } from '../messages.ts';
import type { Taken } from '../missions/save.ts';
import { numberOf, type Mission } from '../missions/tables.ts';
import type { MissionStep } from '../schema.generated.ts';

const KINDS = { SCENE: '救急現場', TRANSFER: '施設間搬送', DISASTER: '災害任務' };
const AGREEMENTS = {
  RECEIVING_DOCTOR: '搬送先の医師',
  BASE: '基地病院',
  SENDING_DEPARTMENT: '搬送元の消防',
  RECEIVING_DEPARTMENT: '搬送先の消防',
};
const REASONS = {
  BUSY: '他事案に出動中',
  WEATHER: '天候',
  HOURS: '時間外',
  MAINTENANCE: '機体整備',
  RANGE: '運航範囲外',
  NOT_INDICATED: '適応外',
  DISASTER: '災害運用中',
  OTHER: 'その他',
  AIRCRAFT: '機体の不具合',
  LANDING_SITE: '着陸できない',
  DAYLIGHT: '日没',
};

export function clockOf(time: Date | null): string {
  return time ? japanDateTime(time).slice(11, 16) : '未定';
}

function rendezvous({ rendezvous: place }: Mission): string {
  if (!place) return '離着陸場所: 未定';
  return `離着陸場所: ${place.landingPointId ? place.name : '画面で確認してください'}${place.expressway ? '（高速道路）' : ''}`;
}

function hospital({ destination }: Mission): string {
  if (!destination) return '';
  const way = destination.transport === 'ROAD' ? '医師同乗の陸路' : (destination.padName ?? '空路');
  return `搬送先: ${destination.hospitalName}（${way}）`;
}

function request(mission: Mission): string {
  const cautions = mission.warnings.map((code) => warnings[code]().text.ja).join('');
  const joint = mission.fireHelicopter ? '消防防災ヘリと連携' : '';
  return [KINDS[mission.kind], rendezvous(mission), joint, cautions].filter(Boolean).join('\n');
}

function abort({ abortReason, status }: Mission): string {
  const sequel = status === 'TREATING' ? '搭乗医師が、搬送先と搬送方法を決め直します。' : '';
  return `理由: ${REASONS[abortReason ?? 'OTHER']}\n${sequel}`;
}

type Wording = [title: string, detail?: (mission: Mission, taken: Taken) => string];

const TEXTS: Record<MissionStep, Wording> = {
  ARRANGE: ['施設間搬送の事前調整', hospital],
  AGREE: ['事前調整済み', (_, { agreement }) => (agreement ? AGREEMENTS[agreement] : '')],
  REQUEST: ['出動要請', request],
  ACCEPT: ['出動決定', (mission) => `${rendezvous(mission)}\n${hospital(mission)}`],
  DECLINE: ['出動不可', ({ declineReason }) => `理由: ${REASONS[declineReason ?? 'OTHER']}`],
  TAKE_OFF: ['離陸'],
  SET_RENDEZVOUS: ['離着陸場所', (mission) => `${rendezvous(mission)}\n安全確保をお願いします。`],
  REPORT_SCENE: ['現場からの連絡', () => '内容は画面で確認してください。'],
  CONFIRM_SAFETY: ['安全確保完了', rendezvous],
  REPORT_ETA: [
    '到着予定',
    (mission) => `到着予定 ${clockOf(mission.rendezvousEta)}\n${rendezvous(mission)}`,
  ],
  LAND: ['着陸', rendezvous],
  CONTACT: ['傷病者接触'],
  CHOOSE_HOSPITAL: ['搬送先決定', hospital],
  SET_HOSPITAL_PAD: ['搬送先の離着陸場所', hospital],
  DEPART: ['搬送開始', hospital],
  REPORT_HOSPITAL_ETA: [
    '搬送先到着予定',
    (mission) => `到着予定 ${clockOf(mission.hospitalEta)}\n${hospital(mission)}`,
  ],
  CONFIRM_PAD_SAFETY: ['搬送先の安全確保完了', hospital],
  ARRIVE: ['搬送先到着', hospital],
  HAND_OVER: ['引継ぎ完了'],
  RELEASE: ['搬送せず帰投'],
  CANCEL: [
    '要請キャンセル',
    ({ endsPatient }) => (endsPatient ? '傷病者の搬送も取り消しました。' : ''),
  ],
  ABORT: ['飛行中止', abort],
  RETURN: ['帰着'],
  GO_ON: ['次の事案へ'],
  ADD_NOTE: ['メモ'],
  ADD_PATIENT: ['傷病者を登録'],
  REMOVE_PATIENT: ['傷病者の登録を解除'],
};

export function textOf(mission: Mission, taken: Taken): string {
  const [title, detail] = TEXTS[taken.step];
  return `【ドクターヘリ ${title}】${numberOf(mission)} ${clockOf(taken.at)}\n${detail?.(mission, taken) ?? ''}`.trim();
}

const NEWS = {
  SCENE_CORRECTED: ['現場の訂正', '現場の場所が変わりました。画面で確認してください。'],
  INCIDENT_CLOSED: [
    '救急事案の終了',
    '消防が事案を終了しました。要請が続いているか確かめてください。',
  ],
  PATIENT_CHOICE_DUE: [
    '傷病者の確認',
    'ヘリに引き継ぐ傷病者を、救急隊か搭乗医師が選んでください。',
  ],
} as const;

/** What is told although it is no step. */
export type News = keyof typeof NEWS;

export function textOfNews(mission: Mission, news: News, at: Date): string {
  const [title, detail] = NEWS[news];
  return `【ドクターヘリ ${title}】${numberOf(mission)} ${clockOf(at)}\n${detail}`;
}

export function noLongerNeeded(mission: Mission, at: Date): string {
  return `【ドクターヘリ 行き先変更】${numberOf(mission)} ${clockOf(at)}\nそちらへは向かいません。`;
}
