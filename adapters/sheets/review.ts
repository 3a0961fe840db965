import type { Context } from '../../platform/services.ts';
import { BY_HAND, fields, list, page } from './page.ts';
import {
  FREE_TEXT,
  readPatient,
  type FreeText,
  type Named,
  type Texts,
  TIMES,
  type Times,
} from './record.ts';
import { ageText, conditionLines, crewLines, notices, timesList, vitalsList } from './sections.ts';
import * as words from './words.ts';

type Enquiry = Texts<'unlistedHospital' | 'startedAt' | 'endedAt' | 'result' | 'reason'> & {
  hospital: Named;
};

type Transport = Times &
  Texts<'dispatchedAt' | 'enquiryStartedAt' | 'returnedAt'> &
  Texts<'dispatchNumber' | 'accidentType' | 'severity' | 'destinationName'> & {
    destination: Named;
    enquiries: number | null;
  };

interface Details {
  /** The hub's record joined with the OA's, which only the department's own role is given. */
  transport: Transport | null;
  reviewText: (FreeText & Texts<'diagnosis'>) | null;
  enquiries: Enquiry[];
  outcome: Texts<'severity' | 'disposition'> | null;
}

const DETAILS = `reviewText { ${FREE_TEXT} diagnosis } outcome { severity disposition }
  enquiries { hospital { name } unlistedHospital startedAt endedAt result reason }
  transport {
    ${TIMES} dispatchedAt enquiryStartedAt returnedAt
    dispatchNumber accidentType severity destination { name } destinationName enquiries
  }`;

function enquiryRow(enquiry: Enquiry): (string | null)[] {
  return [
    words.time(enquiry.startedAt),
    enquiry.hospital?.name ?? enquiry.unlistedHospital,
    words.minutes(enquiry.startedAt, enquiry.endedAt),
    words.enquiryResult(enquiry.result),
    words.declineReason(enquiry.reason),
  ];
}

/** 事後検証票. It goes to reviewers, so it has no name, birth date, address or call text. */
export async function reviewSheet(context: Context, patientId: string): Promise<string> {
  const patient = await readPatient<Details>(context, patientId, DETAILS);
  const { reviewText, enquiries, outcome, transport } = patient;
  const times = transport ?? patient.timeline;
  const calls = transport?.enquiries ?? (enquiries.length || null);
  const destination = transport
    ? (transport.destination?.name ?? transport.destinationName)
    : (patient.destination?.name ?? patient.unlistedDestination);
  const withheld = !reviewText && !patient.erasedAt;
  return page('事後検証票', patient.number, words.dayAndTime(context.clock.now()), [
    notices(
      patient,
      withheld && '氏名を伏せる権限がないため、自由記載と傷病名は表示していません。',
    ),
    fields('事案', [
      ...crewLines(patient),
      [
        ['出場番号', transport?.dispatchNumber],
        ['事故種別', words.accidentType(transport?.accidentType)],
      ],
      [
        ['年齢・性別', `${ageText(patient)} ${words.sex(patient.sex)}`.trim()],
        ['市区町村', patient.municipality?.name],
      ],
    ]),
    timesList([
      ['覚知', times.calledAt],
      ['出場', transport?.dispatchedAt],
      ['現着', times.sceneArrivedAt],
      ['接触', times.contactedAt],
      ['照会開始', transport?.enquiryStartedAt ?? enquiries[0]?.startedAt],
      ['搬送先決定', times.destinationDecidedAt],
      ['現発', times.departedAt],
      ['病着', times.arrivedAt],
      ['医師引継', times.handedOverAt],
      ['帰署', transport?.returnedAt],
    ]),
    list(
      '所要時間',
      ['覚知から現着', '現場滞在', '現発から病着', '病院収容所要時間', '照会回数'],
      [
        [
          words.minutesApart(times.calledAt, times.sceneArrivedAt),
          words.minutesApart(times.sceneArrivedAt, times.departedAt),
          words.minutesApart(times.departedAt, times.arrivedAt),
          words.minutesApart(times.calledAt, times.handedOverAt ?? times.arrivedAt),
          calls === null ? '記録なし' : `${calls}回`,
        ],
      ],
    ),
    fields('救急隊の観察', conditionLines(patient, reviewText)),
    vitalsList(patient),
    list('受入照会', ['開始', '医療機関', '通話時間', '結果', '理由'], enquiries.map(enquiryRow)),
    fields('医療機関の所見', [
      [['搬送先', destination]],
      [['傷病名', reviewText?.diagnosis]],
      [
        ['傷病程度', words.severity(outcome?.severity ?? transport?.severity)],
        ['転帰', words.disposition(outcome?.disposition)],
      ],
    ]),
    fields('検証者記入欄', [
      [['所見', BY_HAND]],
      [
        ['検証日', ''],
        ['検証者', ''],
      ],
    ]),
  ]);
}
