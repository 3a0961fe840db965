// What the two sheets have in common.
import { markup, type Content, type Markup } from './html.ts';
import { list, type Field } from './page.ts';
import type { Basics, FreeText, Vitals } from './record.ts';
import * as words from './words.ts';

export function notices(
  { drill, status, cancelReason, erasedAt, closedAt, timeline, transportMode }: Basics,
  ...more: Content[]
): Content {
  return [
    drill && '訓練の記録です。',
    status !== 'CANCELLED' &&
      transportMode !== 'AMBULANCE' &&
      `搬送手段：${words.transportMode(transportMode)}`,
    status === 'CANCELLED' && `不搬送（${words.cancelReason(cancelReason)}）`,
    status === 'COORDINATING' &&
      closedAt &&
      `${timeline.handedOverAt ? '引継は済んでいます' : '期限切れで終了しました'}が、搬送先は記録されていません。`,
    erasedAt && '保存期間を過ぎたため、氏名、自由記載、場所の詳細は消去されています。',
    ...more,
  ].map((notice) => notice && markup`<p class="notice">${notice}</p>`);
}

export function ageText({ age, ageIsEstimated }: Basics): string {
  return age === null ? '' : `${age}歳${ageIsEstimated ? '（推定）' : ''}`;
}

export function crewLines(patient: Basics): [Field, Field][] {
  return [
    [
      ['消防本部', patient.fireDepartment?.name],
      ['救急隊', patient.crew?.name],
    ],
    [
      ['登録日時', words.dayAndTime(patient.registeredAt)],
      ['車両', patient.vehicle],
    ],
  ];
}

export function conditionLines(
  patient: Basics,
  text: FreeText | null,
): ([Field] | [Field, Field])[] {
  const severity = [words.severity(patient.severity), patient.cardiacArrest && '心肺停止'];
  return [
    [
      ['重症度', severity.filter(Boolean).join('、')],
      ['トリアージ', words.triage(patient.triage)],
    ],
    [['主訴', text?.complaint]],
    [['発生状況', text?.circumstances]],
    [['既往歴', text?.medicalHistory]],
    [['服薬', text?.medication]],
    [['アレルギー', text?.allergies]],
  ];
}

export function timesList(times: [label: string, at: string | null | undefined][]): Markup {
  const cells = times.map(([, at]) => words.time(at).replace(' ', '\n') || '\n\n');
  return list(
    '時間経過',
    times.map(([label]) => label),
    [cells],
  );
}

function vitalsRow({ gcs, systolic, diastolic, ...vitals }: Vitals): Content[] {
  return [
    words.time(vitals.measuredAt),
    vitals.jcs,
    gcs && `${gcs.total} (E${gcs.eye}V${gcs.verbal}M${gcs.motor})`,
    vitals.respiratoryRate,
    vitals.pulse,
    (systolic ?? diastolic) !== null && `${systolic ?? '－'}/${diastolic ?? '－'}`,
    vitals.spo2,
    vitals.temperature?.toFixed(1),
  ];
}

export function vitalsList({ vitals }: Basics): Markup {
  const headers = [
    '測定時刻',
    'JCS',
    'GCS',
    '呼吸 回/分',
    '脈拍 回/分',
    '血圧 mmHg',
    'SpO2 %',
    '体温 ℃',
  ];
  return list('バイタルサイン', headers, vitals.map(vitalsRow));
}
