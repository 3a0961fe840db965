import type { Context } from '../../platform/services.ts';
import { BY_HAND, fields, page } from './page.ts';
import {
  FREE_TEXT,
  notFound,
  readPatient,
  type FreeText,
  type Named,
  type Texts,
} from './record.ts';
import { ageText, conditionLines, crewLines, notices, timesList, vitalsList } from './sections.ts';
import * as words from './words.ts';

type Details = FreeText &
  Texts<'address' | 'familyDoctor' | 'dailyLiving' | 'residence' | 'companion'> & {
    identity: Texts<'name' | 'nameKana' | 'birthDate'> | null;
    familyHospital: Named;
    outcome: Texts<'diagnosis' | 'severity'> | null;
  };

const DETAILS = `${FREE_TEXT} address familyDoctor familyHospital { name } dailyLiving residence companion
  identity { name nameKana birthDate } outcome { diagnosis severity }`;

/** 救急搬送票 */
export async function transportSlip(context: Context, patientId: string): Promise<string> {
  const patient = await readPatient<Details>(context, patientId, DETAILS);
  const { identity, timeline, outcome, destination } = patient;
  const { role, organisationId } = context.actor;
  // Every hospital in the area sees a patient who is being placed, but the slip is a handover's.
  const confirmedHere = patient.status === 'CONFIRMED' && destination?.id === organisationId;
  if ((role === 'HOSPITAL' || role === 'EMR') && !confirmedHere) throw notFound();

  const withheld = !identity && !patient.erasedAt;
  const familyDoctors = [patient.familyHospital?.name, patient.familyDoctor].filter(Boolean);
  return page('救急搬送票', patient.number, words.dayAndTime(context.clock.now()), [
    notices(patient, withheld && '閲覧の権限がないため、氏名と生年月日は表示していません。'),
    fields('出場', [
      ...crewLines(patient),
      [
        ['出場場所', patient.address],
        ['市区町村', patient.municipality?.name],
      ],
      [['搬送先', destination?.name ?? patient.unlistedDestination]],
    ]),
    fields('傷病者', [
      [
        ['フリガナ', identity?.nameKana],
        ['生年月日', words.day(identity?.birthDate)],
      ],
      [
        ['氏名', identity?.name],
        ['年齢・性別', `${ageText(patient)} ${words.sex(patient.sex)}`.trim()],
      ],
      [
        ['ADL', words.dailyLiving(patient.dailyLiving)],
        ['居住', words.residence(patient.residence)],
      ],
      [
        ['かかりつけ', familyDoctors.join('、')],
        ['同乗者', patient.companion],
      ],
    ]),
    fields('救急隊の観察', conditionLines(patient, patient)),
    timesList([
      ['覚知', timeline.calledAt],
      ['現着', timeline.sceneArrivedAt],
      ['接触', timeline.contactedAt],
      ['搬送先決定', timeline.destinationDecidedAt],
      ['現発', timeline.departedAt],
      ['病着', timeline.arrivedAt],
      ['医師引継', timeline.handedOverAt],
    ]),
    vitalsList(patient),
    fields('医療機関記入欄', [
      [['傷病名', outcome?.diagnosis ?? BY_HAND]],
      [
        ['傷病程度', words.severity(outcome?.severity)],
        ['医師署名', BY_HAND],
      ],
    ]),
  ]);
}
