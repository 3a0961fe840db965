import type { Procedure } from 'fhir/r4.js';
import { localCoding } from './code-systems.ts';
import { about, concept, header, type Chart } from './parts.ts';

/** One Procedure however many callers were guided, because the patient had one resuscitation. */
export function bystanderCprOf(chart: Chart): Procedure[] {
  const given = chart.patient.guidance.filter(({ bystanderCpr }) => bystanderCpr);
  if (given.length === 0) return [];
  const [began] = given
    .flatMap(({ firstCompressionAt }) => firstCompressionAt ?? [])
    .sort((a, b) => Date.parse(a) - Date.parse(b));
  const firstAid = given.flatMap((summary) => summary.firstAid);
  const code = localCoding('procedure', 'bystander-cpr');
  const notes = [
    '通信指令員の口頭指導あり',
    firstAid.includes('RESCUE_BREATHS') && '人工呼吸あり',
    firstAid.includes('AED') && 'AED使用あり',
    given.some(({ confirmedByCrew }) => confirmedByCrew) ? '救急隊が確認済み' : '救急隊は未確認',
  ];
  return [
    {
      resourceType: 'Procedure',
      ...header(chart, 'Procedure', 'bystander-cpr'),
      status: 'completed',
      code: { ...concept(code), text: code.display },
      ...about(chart),
      performedDateTime: began,
      note: [{ text: notes.filter(Boolean).join('。') }],
    },
  ];
}
