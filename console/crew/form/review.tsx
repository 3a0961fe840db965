import type { ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type { PositionInput } from '../../api/graph.generated.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Badge, Facts, TriageBadge } from '../../ui/blocks.tsx';
import { vitalsLine } from '../../vitals/entry.ts';
import { spokenDate } from '../../words/birth-date.ts';
import * as words from '../../words/patient.ts';
import { clockTime, isoDate } from '../../words/time.ts';
import { Preview } from '../camera/camera.tsx';
import styles from '../crew.module.css';
import { MOMENTS } from '../patient/moments.ts';
import { readDraft, timesOf, type Draft } from './draft.ts';
import { listed } from './particulars.tsx';

/** A registration as it is sent, to check. */
export function Review({ draft, fix }: { draft: Draft; fix?: PositionInput | null }): ReactNode {
  const { crew, vehicle } = useViewer();
  const { input, age } = readDraft(draft, isoDate(now()), fix);
  const { scene, details, shots } = draft;
  const times = timesOf(draft);
  const { severity, dailyLiving, residence, identity } = input;
  const born = identity?.birthDate;
  const addressees = [...details.areas, ...(details.askedHospitals ?? [])];
  return (
    <section className="card stack" aria-label="登録する内容">
      <p className={`row ${styles.lead}`}>
        {words.ageAndSex({ age, ageIsEstimated: !born, sex: input.sex ?? null })}
        <TriageBadge triage={input.triage} />
        {input.cardiacArrest && <Badge tone="bad">心肺停止</Badge>}
      </p>
      <Facts
        of={{
          主訴: input.complaint ?? '未入力',
          氏名: listed(identity?.name, identity?.nameKana),
          生年月日: born && spokenDate(born),
          バイタル: vitalsLine(input.vitals ?? undefined),
          発生状況: input.circumstances,
          重症度: severity && words.SEVERITIES[severity],
          必要な対応: listed(...(input.needs ?? []).map((need) => words.CAPABILITIES[need])),
          既往歴: input.medicalHistory,
          服薬: input.medication,
          アレルギー: input.allergies,
          かかりつけ: listed(details.familyHospital?.name, input.familyDoctor),
          日常生活: dailyLiving && words.DAILY_LIVING[dailyLiving],
          住まい: residence && words.RESIDENCES[residence],
          同乗者: input.companion,
          事案: scene?.label ?? '新しい事案',
          出動場所: input.address,
          位置: input.position ? 'この端末の位置' : scene?.hasPosition ? '指令の位置' : 'なし',
          時刻: listed(
            ...MOMENTS.map(
              (name) => times[name] && `${words.TIMES[name]} ${clockTime(times[name])}`,
            ),
          ),
          知らせる先: scene?.drill
            ? '訓練のため、病院には届きません'
            : listed(...addressees.map(({ name }) => name)),
          救急隊: crew?.name,
          車両: vehicle,
        }}
      />
      {shots.length > 0 && (
        <ul className={`bare ${styles.pair}`}>
          {shots.map((shot) => (
            <li key={shot.key}>
              <Preview shot={shot} />
              <p className="small">
                {shot.isDocument ? '書類: 確定した病院だけ' : '照会先すべてに見えます'}
              </p>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
